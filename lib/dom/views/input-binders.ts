// Bindings that also write to their models, and the place for the errors of what they write.
import type { Form } from "../../form/types.js";
import { Model } from "../../model/model.js";
import { isRow } from "../../model/row-places.js";
import type { Elements } from "../controls/adapter.js";
import { bindElements } from "../controls/bind-elements.js";
import { kindOfControl } from "../controls/choose-adapter.js";
import { NO_OPTIONS, type ControlOptions } from "../controls/options.js";
import { setAttribute } from "../controls/set-attribute.js";
import { listen, matches } from "../controls/tree.js";
import { bindForm } from "../forms/bind-form.js";
import { fieldHostOf, pageOf } from "../forms/form-page.js";
import { isCopy, runAll, type Binder, type Cleanup, type Site } from "./binder.js";
import { bindChoiceGroup } from "./choice-group.js";
import { Membership } from "./membership.js";
import { radioNamer } from "./radio-names.js";
import { toModel, UNKNOWN, type Scope } from "./scope.js";

function checkWritable(value: unknown, { scope }: Site): void {
  if (value === UNKNOWN || value instanceof Model) return;
  throw new TypeError(
    `It needs a writable Model, and this is read-only. To only show it, use text or attr.${remedyFor(scope)}`,
  );
}

function remedyFor({ item, parent }: Scope): string {
  if (item instanceof Model) return "";
  if (!isRow(item)) return parent ? remedyFor(parent) : "";
  return (
    " To edit a sorted or filtered list, sort its rows, not its items:" +
    " derive((get) => get(rows).toSorted(...)), where rows is keyed(list, keyOf)."
  );
}

// Each cast in this file follows a `check`, or is checked by the function that it is passed to.

/** A form or a field stands for its model. */
function modelIn({ value }: Site): unknown {
  return (value as Partial<Form<unknown>> | undefined)?.model ?? value;
}

function optionsOf({ modifiers }: Site): ControlOptions | undefined {
  const { options } = modifiers;
  return (options && toModel(options).get()) as ControlOptions | undefined;
}

function bindOpen({ element, value, argument }: Site): Cleanup {
  const model = value as Model<unknown>;
  const panel = element as HTMLDialogElement;
  const isDialog = panel.localName === "dialog";
  let bound = true;

  const show = (): void => {
    const open = !!model.get();
    if (!bound || open === panel.open) return;
    if (!isDialog) panel.open = open;
    else if (!open) panel.close();
    else if (argument) panel.showModal();
    else panel.show();
  };
  // The events come late, so they only say when to look.
  const follow = (): void => {
    try {
      if (panel.open !== !!model.get()) model.set(panel.open);
    } finally {
      // The model may have refused.
      show();
    }
  };

  if (model.get() === undefined) model.set(panel.open);
  // It hears a round later, when the templates that one write opens have put in what is to get the focus.
  const wanted = Model<unknown>(undefined);
  const cleanups = [
    model.onValue(wanted.set),
    // A modal dialog can open only in the page, which a detached view may be about to enter.
    wanted.onValue(() =>
      argument && !panel.isConnected ? queueMicrotask(() => panel.isConnected && show()) : show(),
    ),
    listen(panel, "toggle", follow),
    listen(panel, "close", follow),
  ];
  return () => {
    bound = false;
    runAll(cleanups);
    // Left open, it would keep the rest of the page inert.
    if (argument) panel.close();
  };
}

export function inputBinders(): Record<string, Binder> {
  const nameRadios = radioNamer();
  return {
    value: {
      stage: 1,
      modifiers: ["options"],
      check(site) {
        checkWritable(modelIn(site), site);
      },
      checkMarkup(site) {
        const { source, modifiers } = site;
        if (source.localName === "fieldset" || modifiers["options"] === UNKNOWN) return;
        if (!kindOfControl(source, optionsOf(site) ?? {})) {
          throw new TypeError("value is for a form control or a fieldset. To show a value, use text.");
        }
      },
      bind(site) {
        const model = modelIn(site) as Model<unknown>;
        const isGroup = site.element.localName === "fieldset";
        const bind = (controls: Elements): Cleanup => {
          nameRadios(controls, site, model);
          const binding = bindElements(controls, model, optionsOf(site) ?? NO_OPTIONS, isGroup, site);
          const membership = new Membership(controls, model, fieldHostOf(site.value), (field) =>
            pageOf(field.form).addControl(field, controls, binding),
          );
          return () => {
            try {
              // A fieldset binds its controls anew when they change.
              binding.unbind(!isGroup && isCopy(site));
            } finally {
              membership.release();
            }
          };
        };
        return isGroup ? bindChoiceGroup(site.element, bind) : bind([site.element]);
      },
    },

    form: {
      stage: 2,
      modifiers: ["options"],
      check: (site) => checkWritable(modelIn(site), site),
      bind: (site) =>
        bindForm(site.element, site.value as Model<unknown>, {
          strict: site.scope.isStrict,
          ...optionsOf(site),
        }),
    },

    errors: {
      check(site) {
        if (site.value === UNKNOWN || modelIn(site) instanceof Model) return;
        throw new TypeError(
          "errors needs a field, or the part of a form's model whose errors are to show here." +
            remedyFor(site.scope),
        );
      },
      bind(site) {
        const { element } = site;
        const model = modelIn(site) as Model<unknown>;
        // A style sheet finds places by the attribute. A name would go stale in a row.
        const restore = setAttribute(element, "data-errors-for", ".");
        const membership = new Membership([element], model, fieldHostOf(site.value), (field) =>
          pageOf(field.form).addPlace(field, element),
        );
        return () => {
          membership.release();
          restore();
        };
      },
    },

    open: {
      // A dialog gives the focus to its content, which must be complete by then.
      stage: 2,
      argument: /^(modal)?$/,
      check(site) {
        if (!matches(site.element, site.argument ? "dialog" : "details,dialog")) {
          throw new TypeError("open is for <details> and <dialog>, and open.modal for <dialog>.");
        }
        checkWritable(site.value, site);
      },
      bind: bindOpen,
    },
  };
}
