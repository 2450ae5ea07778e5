import { kindOf } from "../../values/kinds.js";
import { describeElement } from "../describe-element.js";
import type { CodecContext } from "./codec.js";

/** What a codec tells the user: a text, or a function from an example of good input to a text. */
export type CodecMessage = string | ((example: string) => string);

/** The error for the user. */
export function rejection(message: CodecMessage, example: string): Error {
  return new Error(typeof message === "string" ? message : message(example));
}

/** The error for the programmer. */
export function misuse(context: CodecContext<unknown> | undefined, problem: string): TypeError {
  return new TypeError(context ? `${describeElement(context.control)}: ${problem}` : problem);
}

export function wrongValue(
  context: CodecContext<unknown> | undefined,
  needs: string,
  value: unknown,
): TypeError {
  return misuse(context, `${needs}, not a value of type ${kindOf(value)}. Convert it in a lens.`);
}
