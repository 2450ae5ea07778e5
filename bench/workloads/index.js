import { measureTime } from "../sampling.js";
import { writeBoundModels } from "./bindings.js";
import { createComposite, writeComposite, writePart } from "./composites.js";
import {
  createForm,
  fieldsWithHistory,
  fieldsWithRules,
  fieldsWithSchema,
  leaveField,
  rowsWithRule,
  typeErrors,
  typeValid,
} from "./forms.js";
import { createRows, editRow, swapRows } from "./keyed-rows.js";
import { createAndRelease, replaceState, writeField, writeFieldOfObservedState } from "./lenses.js";
import { measureMemory } from "./memory.js";
import { form, nest, table } from "./shapes.js";
import { notifySubscribers, subscribeAndRelease } from "./subscribers.js";

/** `prepare(library, size)` gives `run(step)`, which is timed, and `check(steps)`, which throws on a fault. */
const timed = (prepare) => ({
  prepare,
  measure: async (library, size) => measureTime(await prepare(library, size)),
});

const constant = 1;
const linear = 10;

const formGoals = { 20: { floor: 2, aim: 10 }, 1000: { floor: 100, aim: 1000 } };

/** One job in a small form and in a large one. The goals are for a job that does not grow with the form. */
const inForms = (name, title, growth, prepare) =>
  [20, 1000].map((size) => ({
    id: `form-${name}-${size}`,
    title,
    size,
    growth,
    ...(growth === constant && formGoals[size]),
    needs: "forms",
    // TanStack Form takes seconds to mount 1,000 fields.
    boxes: 2,
    ...timed(prepare),
  }));

/**
 * `growth` is how much more the job itself takes at ten times the size: handing out or taking in a whole
 * state is linear, and writing one field is not. `floor` and `aim` are for the fastest peer's time over
 * Rasher's. `needs` names a feature in libraries/index.js.
 */
export const workloads = [
  {
    id: "fields-20",
    title: "write one of # fields",
    size: 20,
    growth: constant,
    floor: 2,
    aim: 10,
    ...timed(writeField(form)),
  },
  {
    id: "fields-1000",
    title: "write one of # fields",
    size: 1000,
    growth: constant,
    floor: 2,
    aim: 10,
    ...timed(writeField(form)),
  },
  {
    id: "rows-1000",
    title: "edit one of # rows",
    size: 1000,
    growth: constant,
    floor: 2,
    aim: 10,
    ...timed(writeField(table)),
  },
  {
    id: "rows-10000",
    title: "edit one of # rows",
    size: 10000,
    growth: constant,
    floor: 1.5,
    aim: 10,
    ...timed(writeField(table)),
  },
  {
    id: "deep",
    title: "write a leaf # levels deep",
    size: 10,
    growth: linear,
    floor: 1,
    aim: 3,
    ...timed(writeField(nest)),
  },
  {
    id: "whole",
    title: "write one of # fields, the whole state observed",
    size: 100,
    growth: linear,
    floor: 1,
    aim: 2,
    needs: "snapshots",
    ...timed(writeFieldOfObservedState),
  },
  {
    id: "replace",
    title: "replace the state, # fields changing",
    size: 100,
    growth: linear,
    floor: 0.6,
    aim: 1,
    ...timed(replaceState),
  },
  {
    id: "create",
    title: "create a model, observe and release # lenses",
    size: 100,
    growth: linear,
    floor: 0.33,
    aim: 1,
    ...timed(createAndRelease),
  },
  {
    id: "bind-2",
    title: "write one of # bound models",
    size: 2,
    growth: linear,
    needs: "bind",
    ...timed(writeBoundModels),
  },
  {
    id: "bind-100",
    title: "write one of # bound models",
    size: 100,
    growth: linear,
    needs: "bind",
    ...timed(writeBoundModels),
  },
  {
    id: "combine-10",
    title: "write one part of an observed composite of #",
    size: 10,
    growth: linear,
    needs: "combine",
    ...timed(writePart),
  },
  {
    id: "combine-1000",
    title: "write one part of an observed composite of #",
    size: 1000,
    growth: linear,
    needs: "combine",
    ...timed(writePart),
  },
  {
    id: "combine-write",
    title: "write a composite, # parts changing",
    size: 1000,
    growth: linear,
    needs: "split",
    ...timed(writeComposite),
  },
  {
    id: "combine-create",
    title: "create, observe and release a composite of #",
    size: 1000,
    growth: linear,
    needs: "combine",
    ...timed(createComposite),
  },
  {
    id: "keyed-edit",
    title: "edit one of # keyed rows",
    size: 1000,
    growth: constant,
    needs: "keyed",
    ...timed(editRow),
  },
  {
    id: "keyed-swap",
    title: "swap two of # keyed rows",
    size: 1000,
    growth: linear,
    needs: "moves",
    ...timed(swapRows),
  },
  {
    id: "keyed-create",
    title: "create, observe and release # keyed rows",
    size: 1000,
    growth: linear,
    needs: "keyed",
    ...timed(createRows),
  },
  {
    id: "subscribers-notify",
    title: "write a model with # subscribers",
    size: 10000,
    growth: linear,
    ...timed(notifySubscribers),
  },
  {
    id: "subscribers-release",
    title: "add and release # subscribers on one model",
    size: 10000,
    growth: linear,
    ...timed(subscribeAndRelease),
  },
  ...inForms("keystroke", "a keystroke in a form of # fields", constant, typeValid(fieldsWithRules)),
  ...inForms(
    "error",
    "a keystroke that adds or clears an error, # fields",
    constant,
    typeErrors(fieldsWithRules),
  ),
  ...inForms("row", "a keystroke in one of # rows with a wildcard rule", constant, typeValid(rowsWithRule)),
  ...inForms("history", "a keystroke with history on, # fields", constant, typeValid(fieldsWithHistory)),
  ...inForms("leave", "leave one of # fields", constant, leaveField),
  ...inForms("schema", "a keystroke with a Zod schema of # fields", linear, typeValid(fieldsWithSchema)),
  {
    id: "form-create",
    title: "create and observe a form of # fields",
    size: 100,
    growth: linear,
    needs: "forms",
    ...timed(createForm),
  },
  {
    id: "memory",
    title: "memory for each of # observed lenses",
    size: 1000,
    growth: constant,
    unit: "bytes",
    // It sets up four times over.
    boxes: 4,
    // A compiler on another thread holds on to objects, and moves the result by a third.
    flags: ["--no-concurrent-recompilation"],
    measure: measureMemory,
  },
];

export const titleOf = ({ title, size }, scale) => title.replace("#", (size * scale).toLocaleString("en-US"));
