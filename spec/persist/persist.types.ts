import { Model, type ReadonlyModel } from "rasher";
import { createForm } from "rasher/form";
import { persist, type DraftStorage, type Persistence, type PersistOptions } from "rasher/persist";
import { expectType } from "../support/exact-type.js";

const user = Model({ name: "", cards: [{ number: "" }] });
const storage: DraftStorage = {
  getItem: () => Promise.resolve(undefined),
  setItem: () => Promise.resolve(),
  removeItem: () => undefined,
};
const options: PersistOptions = { key: "user", storage, exclude: ["cards.*.number", ["name"]] };
const draft = persist(user, options);

expectType(draft).toBe<Persistence>();
expectType(draft.loaded).toBe<Promise<void>>();
expectType(draft.error).toBe<ReadonlyModel<unknown>>();
persist(createForm(user, { onSubmit: ({ name }) => name }), { key: "user", storage: sessionStorage });
persist(user, { key: "user", version: 2, migrate: (old: { first: string }) => ({ name: old.first }) });

// @ts-expect-error: the key is required
persist(user, {});
// @ts-expect-error: a derived model cannot be written
persist(user.derive(String), { key: "user" });
// @ts-expect-error: a store gives text
persist(user, { key: "user", storage: { ...storage, getItem: () => 1 } });
