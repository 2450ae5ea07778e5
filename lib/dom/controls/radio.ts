import type { Adapter, Elements } from "./adapter.js";
import { choices } from "./choices.js";
import type { ControlOptions } from "./options.js";
import { radiosNamed } from "./radio-groups.js";
import { formOf } from "./tree.js";

export function radioAdapter(
  radios: Elements<HTMLInputElement>,
  options: ControlOptions,
): Adapter<string | null> {
  const { valueOf, matcher } = choices(radios[0], options);
  const group = (): readonly HTMLInputElement[] => (radios.length > 1 ? radios : groupOf(radios[0]));
  let chosen: HTMLInputElement | undefined;
  return {
    read() {
      // The browser unchecks the others only among radios that share a name.
      const checked = group().filter((radio) => radio.checked);
      chosen = checked.find((radio) => radio !== chosen) ?? checked[0];
      for (const radio of checked) if (radio !== chosen) radio.checked = false;
      return chosen?.value ?? null;
    },
    parse: (text, value) => (text === null ? null : valueOf(text, value)),
    show(value) {
      const isChosen = matcher([value]);
      // Of two radios with one value, the one that the user chose stays.
      const all = group();
      const matches = all.filter((radio) => isChosen(radio.value));
      const wanted = matches.find((radio) => radio.checked) ?? matches.at(-1);
      for (const radio of all) if (radio.checked !== (radio === wanted)) radio.checked = radio === wanted;
    },
    mutations: () => ({ attributeFilter: ["value"] }),
  };
}

/** Radios can be bound one by one, and then checking one changes others that its binding has not been given. */
function groupOf(radio: HTMLInputElement): HTMLInputElement[] {
  const { name, localName } = radio;
  if (!name) return [radio];
  if (localName === "input") return [radio, ...radiosNamed(name, radio)];
  // Custom radios of one tag are used as native ones are. A root that holds an element can be searched.
  const all = (radio.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>(localName);
  return [radio, ...[...all].filter((other) => other.name === name && formOf(other) === formOf(radio))];
}
