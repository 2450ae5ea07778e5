import { mount } from "rasher/dom";
import { createProgram } from "rasher/program";
import { canReset, init, update } from "./update.js";

const { state, command, twoWay } = createProgram({ init, update });

// These are the names that the page's data-bind attributes use.
const viewModel = {
  state,
  increment: command(() => ({ type: "increment" })),
  decrement: command(() => ({ type: "decrement" })),
  reset: command(() => ({ type: "reset" }), canReset),
  stepSize: twoWay(
    ({ stepSize }) => stepSize,
    (stepSize) => ({ type: "setStepSize", stepSize }),
  ),
  json: state.derive((value) => JSON.stringify(value, null, 2)),
};

mount(document.querySelector("#app"), viewModel, { strict: true });
