// What a form hands out of its tree: fields to users, and a host to whatever shows it.
import { parsePath, type Path } from "../lens/path.js";
import { isRow, stepsBetween, type AnyRow } from "../model/row-places.js";
import type { Model, ReadonlyModel } from "../model/types.js";
import type { Listener } from "../model/watchers-above.js";
import { guideAt } from "./rebase.js";
import { Address, isItemOf } from "./address.js";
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
  // As for an address.
  return Object.assign(host, { [Symbol.toStringTag]: "Form" });
}

export function listenerOf(tree: FieldTree, root: Address): Listener {
  const addressOf = (part: ReadonlyModel<unknown>): Address | undefined =>
    stepsBetween(root.model, part)?.reduce((outer, step) => outer.child(step), root);
  return {
    fillIn(part, write) {
      const address = addressOf(part);
      if (address) address.fillIn(write);
      else write();
    },
    guideFor(part) {
      tree.sync();
      const keys = addressOf(part)?.node()?.keys();
      return keys && guideAt(tree, keys);
    },
  };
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
  let address = form.root as Address; // `hostOf` has made it.
  for (const step of steps) {
    if (isRow(step) && !isItemOf(address.model, step)) {
      throw new TypeError(
        "The row comes from a filtered or sorted view. Give keyed the form's own list, and sort or filter its rows.",
      );
    }
    address = address.child(step);
  }
  // From now on the form knows the list's keys.
  address.learnKeys();
  return address;
}
