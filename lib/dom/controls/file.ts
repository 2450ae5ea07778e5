import { isEqual } from "../../values/is-equal.js";
import { kindOf } from "../../values/kinds.js";
import { decode, encode, wrongShape, type Adapter } from "./adapter.js";
import { listOf } from "./choices.js";
import type { ControlOptions } from "./options.js";

export function fileAdapter(input: HTMLInputElement, options: ControlOptions): Adapter<File[]> {
  const read = (): File[] => [...(input.files ?? [])];
  return {
    read,
    parse: (files, value) => decode(input, options, files, value),
    show(value) {
      const files = listOf(input, encode(input, options, value) || null);
      if (isEqual(files, read())) return;
      // A FileList cannot be built in any other way.
      const transfer = new DataTransfer();
      for (const file of files) {
        // Not `instanceof`: the files of a control in a frame belong to another window.
        if (kindOf(file) !== "File") throw wrongShape(input, file, "an array of Files");
        transfer.items.add(file as File); // Checked above.
      }
      input.files = transfer.files;
    },
  };
}
