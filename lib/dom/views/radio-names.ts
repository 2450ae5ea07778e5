// The browser groups radios by name, so the copies in all rows would be one group, and nameless ones none. These get
// a suffix that stands for their model. It outlasts the binding: taking it back would uncheck another row's radio.
import { addressOf } from "../../model/row-places.js";
import type { Model } from "../../model/types.js";
import { radiosNamed } from "../controls/radio-groups.js";
import type { Site } from "./binder.js";
import { scopeOf } from "./scope.js";

/** The elements whose `name` the view binds, and so has chosen. */
export const namedByView = /* @__PURE__ */ new WeakSet<Element>();

/** Gives the function that names the radios of one view. */
export function radioNamer(): (controls: readonly Element[], site: Site, model: Model<unknown>) => void {
  /** The suffixed names that are not used, because a radio outside the rows belongs to that group. */
  const unused = new Set<string>();

  return (controls, { scope, path, source }, model) => {
    for (const control of controls) {
      const radio = control as HTMLInputElement; // Only those get past the next line.
      if (radio.type !== "radio" || radio.localName !== "input" || namedByView.has(control)) continue;
      const { name } = radio;
      const suffix = `:${addressOf(model)}`;
      if (name.endsWith(suffix) || unused.has(name + suffix)) continue;
      if (!name || (scopeOf(scope, path).index && !source.closest("form"))) {
        radio.name += suffix;
      } else if (!scope.index) {
        unused.add(name + suffix);
        for (const other of radiosNamed(name + suffix, radio)) other.name = name;
      }
    }
  };
}
