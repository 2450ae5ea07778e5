// Templates that show one block or none.
import { onValueFirst } from "../../model/lifecycle.js";
import { Model } from "../../model/model.js";
import { writeThrough } from "../../model/overlays.js";
import type { ReadonlyModel } from "../../model/types.js";
import { isViewModel } from "../../model/view-model.js";
import { runAll, type Binder, type Cleanup, type Site } from "./binder.js";
import type { Block } from "./block.js";
import type { Templates } from "./stencil.js";
import { itemScope, toModel, UNKNOWN } from "./scope.js";

/** Shows the block that `open` gives for each value of `choice`. */
function branch<T>(
  { anchor }: Site,
  choice: ReadonlyModel<T>,
  open: (value: T) => Block | undefined,
): Cleanup {
  let block: Block | undefined;
  if (anchor) anchor.blocks = () => (block ? [block] : []);
  // The old block goes before anything in it is computed, and the new one comes when everything has been.
  const next = Model<{ value: T }>();
  const close = (): void => {
    block?.remove();
    block = undefined;
  };
  const cleanups = [close];
  try {
    cleanups.push(
      onValueFirst(choice, (value) => {
        close();
        next.set({ value });
      }),
    );
    cleanups.push(next.onValue(({ value }) => void (block = open(value))));
  } catch (error) {
    runAll(cleanups);
    throw error;
  }
  return () => runAll(cleanups);
}

const isPresent = (value: unknown): boolean => value !== null && value !== undefined;

/** A model that keeps its last value while the given one has none, and then takes no writes. */
function sticky(model: ReadonlyModel<unknown>): ReadonlyModel<unknown> {
  let last: unknown;
  const held = model.derive((value) => (last = value ?? last));
  return model instanceof Model
    ? writeThrough(held, (value) => isPresent(model.get()) && model.set(value))
    : held;
}

function casesOf(content: ParentNode): Element[] {
  const cases = [...content.children];
  if (!cases.length || !cases.every((each) => each.matches("template[data-case],template[data-default]"))) {
    throw new TypeError(
      'switch belongs on a <template> of <template data-case="..."> and <template data-default>.',
    );
  }
  return cases;
}

export function branchBinders({ contentOf, stencilOf }: Templates): Record<string, Binder> {
  return {
    if: {
      checkContent: ({ source, scope }) => stencilOf(source).check(scope),
      bind: (site) =>
        branch(site, toModel(site.value).derive(Boolean), (open) =>
          open ? stencilOf(site.source).stamp(site.element, site.scope) : undefined,
        ),
    },

    with: {
      argument: /^(sticky)?$/,
      checkContent({ source, scope, value }) {
        const isKnown = value !== UNKNOWN && isPresent(toModel(value).get());
        const unknown = { parent: scope, data: UNKNOWN, item: UNKNOWN, index: scope.index };
        stencilOf(source).check(isKnown ? itemScope(scope, value) : unknown);
      },
      bind(site) {
        const { element, source, scope, value, argument } = site;
        const item = argument ? sticky(toModel(value)) : value;
        // Other data only changes what the block shows, but another view model needs a block of its own.
        const choice = toModel(item).derive((current) =>
          isViewModel(current) ? current : isPresent(current),
        );
        return branch(site, choice, (open) =>
          open ? stencilOf(source).stamp(element, itemScope(scope, item)) : undefined,
        );
      },
    },

    switch: {
      checkContent({ source, scope }) {
        for (const each of casesOf(contentOf(source))) stencilOf(each).check(scope);
      },
      bind(site) {
        const cases = casesOf(contentOf(site.source));
        const choice = toModel(site.value).derive(
          (current) =>
            cases.find((each) => each.getAttribute("data-case") === String(current)) ??
            cases.find((each) => each.hasAttribute("data-default")),
        );
        return branch(site, choice, (chosen) => chosen && stencilOf(chosen).stamp(site.element, site.scope));
      },
    },
  };
}
