import { Model, type Command } from "rasher";
import { createHistory, type History, type HistoryOptions } from "rasher/history";
import { expectType } from "../support/exact-type.js";

const note = Model({ title: "" });
const options: HistoryOptions = { limit: 10, pause: 0 };
const history = createHistory(note, options);

expectType(history).toBe<History>();
expectType(createHistory(note.lens("title")).undo).toBe<Command>();
expectType(history.ignore(() => note.get().title)).toBe<string>();

// @ts-expect-error: a derived model cannot be written
createHistory(note.derive(String));
// @ts-expect-error: there is no such option
createHistory(note, { max: 10 });
