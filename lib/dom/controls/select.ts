import type { Adapter } from "./adapter.js";
import { choices, listOf } from "./choices.js";
import type { ControlOptions } from "./options.js";

export function selectAdapter(select: HTMLSelectElement, options: ControlOptions): Adapter<string[]> {
  const { valueOf, matcher } = choices(select, options);
  let hadChoice = false;
  return {
    read: () => Array.from(select.selectedOptions, (option) => option.value),
    parse(texts, value) {
      hadChoice = texts.length > 0;
      const chosen = texts.map((text) => valueOf(text, value));
      return select.multiple ? chosen : (chosen[0] ?? null);
    },
    show(value) {
      const isChosen = matcher(select.multiple ? listOf(select, value) : [value]);
      if (select.multiple) {
        for (const option of select.options) option.selected = isChosen(option.value);
      } else if (select.selectedIndex < 0 || !isChosen(select.value)) {
        // Of two options with one value, the one that the user chose stays.
        select.selectedIndex = [...select.options].findIndex((option) => isChosen(option.value));
      }
      hadChoice = select.selectedIndex >= 0;
    },
    isChoice(records) {
      // The browser fills a `<selectedcontent>` as the user picks.
      const button = select.querySelector(":scope > button");
      const own = records.filter(({ target }) => !button?.contains(target));
      if (!own.length) return true;
      // It chooses by itself when options go or change, when there was no choice, and by the `selected` attribute.
      if (own.some(({ type, removedNodes }) => type !== "childList" || removedNodes.length)) return false;
      const chosen = [...select.selectedOptions];
      const fallback = hadChoice || select.multiple ? null : select.querySelector("option:enabled");
      const isNew = (option: Node): boolean =>
        own.some(({ addedNodes }) => [...addedNodes].some((node) => node.contains(option)));
      return !chosen.some(
        (option) => option === fallback || (option.defaultSelected && (isNew(option) || !hadChoice)),
      );
    },
    // The browser selects the first option when options come or go. An option with no value has its text as one.
    mutations: () => ({ childList: true, subtree: true, characterData: true, attributeFilter: ["value"] }),
  };
}
