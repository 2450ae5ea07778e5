import { mount } from "rasher/dom";
import { createProgram } from "rasher/program";
import { ticks } from "./clock.js";
import { canSave, init, selected, update } from "./update.js";

const fromClock = (message) => ({ type: "clock", message });

const { state, command, twoWay, scope } = createProgram({
  init,
  update,
  subscriptions: ({ clock }) => ({ clock: clock.running && (() => ticks().map(fromClock)) }),
});

const clock = scope((value) => value.clock, fromClock);
const newId = () => Math.random().toString(36).slice(2);
const hasSelection = (value) => selected(value) !== null;

function localTime(value) {
  const timeZone = selected(value)?.timeZone;
  return new Date(value.clock.now).toLocaleTimeString("en-GB", { timeZone });
}

const viewModel = {
  state,
  selectedId: twoWay(
    ({ selectedId }) => selectedId,
    (id) => ({ type: "select", id }),
  ),
  selected: state.derive(selected),
  create: command(() => ({ type: "create", id: newId() })),
  edit: command(() => ({ type: "edit" }), hasSelection),
  remove: command(() => ({ type: "remove" }), hasSelection),

  // The dialog writes to this when Escape closes it.
  editing: twoWay(
    ({ draft }) => draft !== null,
    () => ({ type: "cancel" }),
  ),
  editorTitle: state.derive(({ draft, selectedId }) =>
    draft?.id === selectedId ? "Edit contact" : "New contact",
  ),
  // Each field is a lens on the draft, so one message serves them all.
  draft: twoWay(
    ({ draft }) => draft,
    (draft) => ({ type: "changeDraft", draft }),
  ),
  timeZones: [...new Set(["UTC", ...Intl.supportedValuesOf("timeZone")])],
  save: command(() => ({ type: "save" }), canSave),
  cancel: command(() => ({ type: "cancel" })),

  clockRunning: clock.twoWay(
    ({ running }) => running,
    (running) => ({ type: "switch", running }),
  ),
  localTime: state.derive(localTime),
};

mount(document.querySelector("#app"), viewModel, { strict: true });
