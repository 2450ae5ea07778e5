import type { Command } from "../../model/command.js";
import { isObserved } from "../../model/lifecycle.js";

/** Runs a command for a click or a submit, where nobody holds the promise. A failure that nothing shows is reported. */
export function executeForUser<P>(command: Command<P, unknown>, parameter: P): void {
  command.execute(parameter).catch((error: unknown) => {
    const cancelled = error instanceof DOMException && error.name === "AbortError";
    if (!cancelled && !(isObserved(command.error) && command.error.get() === error)) reportError(error);
  });
}
