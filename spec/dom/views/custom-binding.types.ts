import type { Model, ReadonlyModel } from "rasher";
import { mount, type CustomBinding } from "rasher/dom";

const counter: CustomBinding = (element, count) => {
  element.onclick = () => void count.set(1);
  element.ondblclick = () => void count.modify((n: number) => n + 1);
};

const annotated: CustomBinding = (element, title: Model<string>) => {
  title.set(element.title);
  // @ts-expect-error The annotation holds.
  title.set(1);
};

// A binding that only reads, or that casts, compiles too.
const reading: CustomBinding = (element, wanted) => wanted.onValue((yes) => yes && element.focus());
const readingUnknown = (element: HTMLElement, value: ReadonlyModel<unknown>, name: string) =>
  value.onValue((current) => element.setAttribute(name, String(current)));
const casting: CustomBinding = (element, title) => (title as Model<string>).set(element.title);
const delegating = (element: HTMLElement, value: ReadonlyModel<unknown>) => reading(element, value, "");

mount(
  document.body,
  {},
  { bindings: { counter, annotated, readingUnknown, casting, delegating }, strict: true },
);
mount(document.body, {}, { bindings: { inline: (element, title) => void title.set(element.title) } });

// @ts-expect-error A binding gets a model, not its value.
export const wrong: CustomBinding = (_element, _value: string) => {};
