import { decode, encode, wrongShape, type Adapter, type Elements } from "./adapter.js";
import { choices, listOf } from "./choices.js";
import { stateProperty } from "./custom.js";
import type { ControlOptions } from "./options.js";

/**
 * A checkbox for a boolean, or checkboxes that each stand for one item of an array. Items that have no box are left
 * as they are. A lone box becomes a list of one when its model holds an array, which may arrive late.
 */
export function checkboxAdapter(
  boxes: Elements<HTMLInputElement>,
  options: ControlOptions,
  isList: boolean,
): Adapter<boolean[]> {
  const [first] = boxes;
  const on = stateProperty(first);
  const { valueOf, matcher, valueMatcher } = choices(first, options);
  const holdsList = (value: unknown): boolean => (isList ||= Array.isArray(value));
  return {
    read: () => boxes.map((box) => box[on]),
    parse(checked, value) {
      if (!holdsList(value)) return decode(first, options, checked[0], value);
      const items = listOf(first, value);
      const isHeld = matcher(items);
      const changedTo = (state: boolean): string[] => [
        ...new Set(
          boxes
            .filter((box, i) => checked[i] === state && isHeld(box.value) !== state)
            .map((box) => box.value),
        ),
      ];
      const isUnticked = valueMatcher(changedTo(false));
      const added = new Set(changedTo(true).map((text) => valueOf(text, value)));
      const kept = items.filter((item) => !isUnticked(item));
      return added.size || kept.length < items.length ? [...kept, ...added] : items;
    },
    show(value) {
      if (holdsList(value)) {
        const isHeld = matcher(listOf(first, value));
        for (const box of boxes) box[on] = isHeld(box.value);
      } else {
        const checked = encode(first, options, value) ?? false;
        if (typeof checked !== "boolean") throw wrongShape(first, checked, "a boolean");
        first[on] = checked;
      }
    },
    // A boolean does not depend on the box's value, so a row's checkbox needs no observer.
    mutations: () => isList && { attributeFilter: ["value"] },
  };
}
