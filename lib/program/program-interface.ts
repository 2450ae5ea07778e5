import { batch } from "../model/batch.js";
import { asModel } from "../model/cells.js";
import { command } from "../model/command.js";
import { derive } from "../model/derive.js";
import { keyed, type ReadonlyRow } from "../model/keyed.js";
import { end } from "../model/lifecycle.js";
import { checkFunction } from "../model/model-classes.js";
import { positionOf } from "../model/row-places.js";
import type { Model, ReadonlyModel } from "../model/types.js";
import type { MessageQueue } from "./message-queue.js";
import { twoWayModel, type Draft } from "./two-way.js";
import type { Program } from "./types.js";

/** What a program, or a child of one, is built on. */
interface Core<State, Message> {
  readonly state: ReadonlyModel<State>;
  readonly drafts: Model<readonly Draft[]>;
  readonly queue: MessageQueue;
  /** Handles a message whose turn has come. */
  readonly handle: (message: Message) => void;
  readonly isLive: () => boolean;
  readonly onDispose?: () => void;
}

/** Everything that a program and its children have in common. */
export function programInterface<State, Message>(core: Core<State, Message>): Program<State, Message> {
  const { state, queue, handle } = core;
  // A view of its own, which can end without ending the parent's.
  const drafts = core.drafts.lens<[], readonly Draft[]>({ get: (all) => all, set: (_, all) => all });
  let disposed = false;
  const isLive = (): boolean => !disposed && core.isLive();

  /** A message is made when its turn comes, so that it is made from the state that it will meet. */
  const send = (job: (current: State) => void): void => queue.send(() => isLive() && job(state.get()));

  function child<ChildState, ChildMessage>(
    childState: ReadonlyModel<ChildState>,
    mapMessage: (message: ChildMessage, state: State) => Message,
    exists = (): boolean => true,
  ): Program<ChildState, ChildMessage> {
    return programInterface({
      state: childState,
      drafts,
      queue,
      handle: (message) => handle(mapMessage(message, state.get())),
      isLive: () => isLive() && exists(),
    });
  }

  return {
    state,
    dispatch: (message) => send(() => handle(message)),

    twoWay(get, toMessage) {
      checkFunction(toMessage, "toMessage");
      const part = state.derive(checkFunction(get, "get"));
      return twoWayModel(part, drafts, queue, (value) => isLive() && handle(toMessage(value, state.get())));
    },

    command<P>(
      toMessage: (state: State, parameter: P) => Message,
      canExecute: (state: State, parameter: P) => boolean = () => true,
    ) {
      checkFunction(toMessage, "toMessage");
      checkFunction(canExecute, "canExecute");
      const execute = (parameter: P): Promise<void> => {
        send((current) => canExecute(current, parameter) && handle(toMessage(current, parameter)));
        return Promise.resolve();
      };
      const action = command(execute, {
        // A parameter that is a model, such as a row, can change the answer too.
        canExecute: (parameter: P) =>
          derive([state, asModel(parameter) ?? state], (current) => canExecute(current, parameter)),
      });
      return {
        ...action,
        // Sending is never "running", so an effect or a subscriber can use the command that caused it.
        execute,
        // A condition that takes no parameter can be known without one.
        canExecute: canExecute.length > 1 ? action.canExecute : action.canExecuteWith(undefined as P),
      };
    },

    scope: (mapState, mapMessage) =>
      child(state.derive(checkFunction(mapState, "mapState")), checkFunction(mapMessage, "mapMessage")),

    children<Item, K, ChildMessage>(
      getList: (state: State) => readonly Item[],
      keyOf: (item: Item, index: number) => K,
      mapMessage: (message: ChildMessage, key: K, state: State) => Message,
    ) {
      checkFunction(mapMessage, "mapMessage");
      type Child = Program<Item, ChildMessage> & { readonly key: K };
      const known = new WeakMap<object, Child>();

      function childFor(row: ReadonlyRow<Item, K>): Child {
        const { key } = row;
        const program = child(
          row,
          (message: ChildMessage, current) => mapMessage(message, key, current),
          // A late message must not reach an item that has since been given the same key.
          () => positionOf(row).get() !== undefined,
        );
        const keyedChild = { ...program, key };
        known.set(row, keyedChild);
        return keyedChild;
      }

      const rows = keyed(state.derive(checkFunction(getList, "getList")), keyOf);
      return rows.derive((all) => all.map((row) => known.get(row) ?? childFor(row)));
    },

    dispose() {
      disposed = true;
      batch(() => {
        core.onDispose?.();
        end(drafts);
        end(state);
      });
    },
  };
}
