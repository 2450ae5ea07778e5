import * as Bacon from "baconjs";
import { derive, Model, type ReadonlyModel } from "rasher";
import { expectType } from "../support/exact-type.js";

const count = Model(1);
const name = Model("Ada");

expectType(derive((get) => (get(count) ? get(name) : null))).toBe<ReadonlyModel<string | null>>();
expectType(derive((get) => get(Bacon.constant(2)) * get(count.derive(Number)))).toBe<ReadonlyModel<number>>();
expectType(derive((get) => ({ n: get(count) }), { equals: (a, b) => a.n === b.n })).toBe<
  ReadonlyModel<{ n: number }>
>();

// @ts-expect-error: a plain value is no input
derive((get) => get(1));
// @ts-expect-error: a stream has no current value
derive((get) => get(new Bacon.Bus<number>()));
