/** What a codec may want to know besides the text or the value. */
export interface CodecContext<T> {
  /** The bound element. For a list of radios or checkboxes, the first. */
  readonly control: Element;
  /** The model's value. */
  readonly value: T;
}

/**
 * Converts between a control's text and the model's value. For a choice, the text is an option's `value`.
 *
 * @example
 * const tags: Codec<string[]> = { parse: (text) => text.split(","), format: (tags) => tags.join(",") };
 */
export interface Codec<T, Shown = string> {
  /** Reads what the user entered. To reject it, throw an Error whose message is meant for the user. */
  parse(shown: Shown, context?: CodecContext<T>): T;
  /** Gives what the control shows. It is not called for null or undefined, which show as empty. */
  format(value: NonNullable<T>, context?: CodecContext<T>): Shown;
}
