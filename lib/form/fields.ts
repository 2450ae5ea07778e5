// What a form hands out of its tree: fields to users, and a host to whatever shows it.
import { parsePath, type Path } from "../lens/path.js";
import { isRow, stepsBetween, type AnyRow } from "../model/row-places.js";
import type { Model } from "../model/types.js";
import { Address } from "./address.js";
import type { FieldNode } from "./field-node.js";
import type { FieldTree } from "./field-tree.js";
import type { FormHost } from "./form-host.js";
import { shownMessages } from "./reports.js";
import type { Field } from "./types.js";

export function hostOf(tree: FieldTree, model: Model<unknown>): FormHost & { readonly root: Address } {
  // A spot is a node, of which views know no more.
  const host: FormHost & { readonly root: Address } = {
    model,
    get root() {
      return root;
    },
    addView(view) {
      tree.views.add(view);
      tree.change(() => tree.reporting.forEach((node) => tree.noteShown(node)));
      return () => void tree.views.delete(view);
    },
    shownAt: (spot) => shownMessages(spot as FieldNode),
    membersAt: (spot) => (spot as FieldNode).addresses.flatMap(({ members }) => [...members.keys()]),
  };
  const root: Address = new Address(host, tree);
  return host;
}

export function fieldOf(address: Address): Field<unknown> {
  return address.fieldWith((from, target) =>
    fieldOf(isRow(target) ? rowAddress(from, target) : pathAddress(from, target)),
  );
}

function pathAddress(from: Address, path: unknown): Address {
  if (typeof path !== "string" && typeof path !== "number" && !Array.isArray(path)) {
    throw new TypeError("field needs a path or a row of a keyed list.");
  }
  return parsePath(path as Path).reduce((address, key) => address.child(key), from); // `parsePath` checks it.
}

function rowAddress({ form }: Address, row: AnyRow): Address {
  const steps = stepsBetween(form.model, row);
  if (!steps) throw new TypeError("The row does not belong to a list in this form's model.");
  const address = steps.reduce((outer, step) => outer.child(step), form.root as Address); // `hostOf` has made it.
  // From now on the form knows the list's keys.
  address.learnKeys();
  return address;
}
