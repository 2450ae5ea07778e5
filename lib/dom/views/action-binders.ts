// Bindings that run the view model's functions and commands.
import { isAction, isCommand } from "../../model/view-model.js";
import { CHOICES } from "../controls/choices.js";
import { isForm, listen } from "../controls/tree.js";
import { executeForUser } from "../forms/execute-command.js";
import { isCopy, type Binder, type Cleanup, type Site } from "./binder.js";
import { isDisabled, setDisabled, withdraw } from "./disabling.js";
import { toModel, UNKNOWN, watch } from "./scope.js";

function check({ value }: Site): void {
  if (value !== UNKNOWN && !isAction(value)) {
    throw new TypeError(
      "It needs a command or a function. Inside each and with, reach one by $parent or $root.",
    );
  }
}

/** The value of `param`, or else the row. */
function parameterOf({ modifiers, scope }: Site): unknown {
  return "param" in modifiers ? toModel(modifiers["param"]).get() : scope.item;
}

/** A function gets `leading` and then the parameter. */
function run(site: Site, ...leading: unknown[]): void {
  const { value } = site;
  if (isCommand(value)) executeForUser(value, parameterOf(site));
  else (value as (...args: unknown[]) => void)(...leading, parameterOf(site)); // `check` has seen to it.
}

function listenAt(site: Site, type: string, handle: ((event: Event) => void) | undefined): Cleanup {
  const stop = listen(site.element, type, (event) => handle?.(event));
  return isCopy(site) ? () => (handle = undefined) : stop;
}

function bindCommand(site: Site): Cleanup {
  const { element, value, modifiers } = site;
  const command = isCommand(value) && !isForm(element) ? value : undefined;
  let allowed = true;
  let clicking = false;
  let lostFocus = false;
  let stopAsking: Cleanup | undefined;

  // Disabling a button takes its focus. So a run that ends within the click never does, and a longer one gives it back.
  const show = (): void => {
    if (clicking) return;
    if (!allowed && command?.running.get()) lostFocus ||= element.matches(":focus");
    setDisabled(element, site, !allowed);
    if (!lostFocus || command?.running.get()) return;
    lostFocus = false;
    if (document.activeElement === document.body) element.focus({ preventScroll: true });
  };
  const ask = (): void => {
    stopAsking?.();
    stopAsking = command?.canExecuteWith(parameterOf(site)).onValue((can) => {
      allowed = can;
      show();
    });
  };
  const stopWatching = watch(modifiers["param"], ask);

  const stopListening = listenAt(site, isForm(element) ? "submit" : "click", (event) => {
    // The command takes the place of a submit or a link, but a box must still be ticked.
    if (isForm(element) || !element.matches(CHOICES)) event.preventDefault();
    // A link or a div gets clicks even while it is disabled.
    if (isDisabled(element)) return;
    clicking = true;
    run(site);
    clicking = false;
    if (stopAsking) show();
  });
  return () => {
    stopListening();
    stopWatching?.();
    stopAsking?.();
    stopAsking = undefined;
    withdraw(element, site);
  };
}

export function actionBinders(): Record<string, Binder> {
  return {
    on: {
      argument: true,
      modifiers: ["param"],
      check,
      bind: (site) =>
        listenAt(site, site.argument, (event) => {
          // A submit that loads another page would end the view.
          if (event.type === "submit") event.preventDefault();
          run(site, event);
        }),
    },

    command: { modifiers: ["param"], check, bind: bindCommand },
  };
}
