import type { EventStream } from "baconjs";
import { applyPatches, Model, patches, type Patch } from "rasher";
import { expectType } from "../support/exact-type.js";

const order = Model({ qty: 1 });
const text = order.derive(String);

expectType(patches(order)).toBe<EventStream<Patch[]>>();
expectType(patches(text)).toBe<EventStream<Patch[]>>();

declare const frozen: readonly Patch[];
applyPatches(order, frozen);
applyPatches(order.lens("qty"), [{ op: "replace", path: [], value: 2 }]);

// @ts-expect-error: a plain value has no patches
patches({ qty: 1 });
// @ts-expect-error: a derived model cannot be written
applyPatches(text, []);
// @ts-expect-error: there is no such op
applyPatches(order, [{ op: "move", path: [] }]);
// @ts-expect-error: a path is a list of keys
applyPatches(order, [{ op: "remove", path: "/qty" }]);
