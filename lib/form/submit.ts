// What waits for the checks: a submit, and the validation of some parts.
import type { Key } from "../lens/path.js";
import { deriveOf, modelOf } from "../model/cells.js";
import { command } from "../model/command.js";
import { Model } from "../model/model.js";
import type { ReadonlyModel } from "../model/types.js";
import { isThenable } from "../values/thenable.js";
import { isValidating, type Check } from "./check.js";
import type { FieldNode } from "./field-node.js";
import type { FieldTree } from "./field-tree.js";
import { itemKeys } from "./items.js";
import type { OutsideErrors } from "./outside-errors.js";
import { EACH } from "./plan.js";
import type { Save } from "./rebase.js";
import { Rank, standingReports } from "./reports.js";
import { childOf } from "./sweep.js";
import { touchAll } from "./touched.js";
import type { Form, FormOptions } from "./types.js";

export class Submitter {
  readonly alive = Model(true);
  /** Counts the resets, each of which ends a wait. */
  readonly resets = Model(0);
  readonly save = Model<Save | undefined>(undefined);
  /** The value that `onSubmit` is busy with. */
  sent: unknown;
  readonly command: Form<unknown, unknown>["submit"];
  /** Whether the last submit reached `onSubmit`, and that neither failed nor set errors. */
  private succeeded = false;

  constructor(
    private readonly tree: FieldTree,
    private readonly outside: OutsideErrors,
    private readonly onSubmit: FormOptions<unknown, unknown, unknown>["onSubmit"],
  ) {
    const sending = command((call: Call, signal) => this.send(call, signal), { canExecute: this.alive });
    // Views act outside the run: a page may disable its controls meanwhile, which hides their errors and the focus.
    const execute = async (parameter?: unknown): Promise<unknown> => {
      if (!sending.canExecute.get()) return undefined;
      this.succeeded = false;
      this.prepare(true);
      try {
        return await sending.execute({ parameter, mayGo: !this.hasControlErrors() });
      } finally {
        this.finish([tree.root], this.succeeded);
      }
    };
    this.command = { ...sending, execute, canExecuteWith: () => sending.canExecute };
  }

  async validate(paths: readonly (readonly Key[])[]): Promise<boolean> {
    if (!this.alive.get()) return false;
    this.prepare(false);
    const parts = paths.flatMap((keys) => nodesAt(this.tree.root, keys));
    const isAnswered = await this.check(parts);
    if (isAnswered) this.finish(parts);
    return isAnswered && parts.every(({ faults }) => !faults);
  }

  private prepare(isSubmit: boolean): void {
    const { tree } = this;
    tree.change(() => {
      for (const view of [...tree.views]) view.beforeCheck(isSubmit);
      for (const member of [...tree.members]) member.flush?.();
      if (isSubmit) this.outside.dropUnblocking();
    });
    tree.sync();
  }

  private finish(parts: readonly FieldNode[], succeeded?: boolean): void {
    // Subscribers may not have run yet, if a subscriber has submitted.
    this.tree.paint();
    for (const view of [...this.tree.views]) view.afterCheck(parts, succeeded);
  }

  private hasControlErrors(): boolean {
    return [...this.tree.reporting].some((node) => standingReports(node)[0]?.source.rank === Rank.control);
  }

  /**
   * Touches the parts and waits until no check that concerns them is open. The user may edit meanwhile, so the answer
   * is at once if there is no need to wait. It is false if the value has been thrown away.
   */
  private check(parts: readonly FieldNode[], signal?: AbortSignal): boolean | Promise<boolean> {
    const { tree, resets, alive } = this;
    const resetsAtStart = resets.get();
    const isWanted = (): boolean => resets.get() === resetsAtStart && alive.get() && !signal?.aborted;
    const isWaiting = (): boolean => (tree.sync(), isWanted() && parts.some(isValidating));
    tree.change(() => {
      tree.sync();
      parts.forEach(touchAll);
    });
    if (!isWaiting()) return isWanted();
    const concerns = ({ node }: Check): boolean =>
      parts.some((part) => node.isWithin(part) || part.isWithin(node));
    const wait = async (): Promise<boolean> => {
      while (isWaiting()) {
        for (const check of [...tree.unanswered].filter(concerns)) check.hurry();
        await nextChange(
          deriveOf([modelOf(tree.answers), resets, alive], (...all) => all),
          signal,
        );
      }
      return isWanted();
    };
    return wait();
  }

  /** `mayGo` is false if the controls had errors of their own. */
  private async send({ parameter, mayGo }: Call, signal: AbortSignal): Promise<unknown> {
    const { tree, save } = this;
    const { root } = tree;
    let isAnswered = this.check([root], signal);
    // An edit may come between the end of the wait and this function's turn.
    while (isThenable(isAnswered)) isAnswered = (await isAnswered) && this.check([root], signal);
    signal.throwIfAborted();
    if (!isAnswered || !mayGo || root.faults) return undefined;
    const value = (this.sent = tree.handOut(root));
    const schema = root.runners.find(({ rank }) => rank === Rank.schema) as Check | undefined; // By its rank.
    try {
      save.set({ value, isUnderWay: true });
      const result = this.onSubmit?.(schema ? schema.output : value, signal, parameter);
      const answer = isThenable(result) ? await result : result;
      this.succeeded = !this.outside.count;
      return answer;
    } finally {
      this.sent = undefined;
      save.modify((last) => last && { ...last, isUnderWay: false });
    }
  }
}

interface Call {
  readonly parameter: unknown;
  readonly mayGo: boolean;
}

/** Resolves when a model changes or a signal aborts. */
async function nextChange(model: ReadonlyModel<unknown>, signal?: AbortSignal): Promise<void> {
  let stop: (() => void) | undefined;
  await new Promise<unknown>((resolve) => {
    const first = model.get();
    stop = model.onValue((value) => value === first || resolve(value));
    signal?.addEventListener("abort", resolve);
  });
  stop?.();
}

/** The nodes that a path with wildcards stands for. */
function nodesAt(root: FieldNode, keys: readonly Key[]): FieldNode[] {
  const under = (node: FieldNode, key: Key): readonly FieldNode[] => {
    // A Map has no rows until a part of it is asked for.
    if (node.value instanceof Map && node.value.size) childOf(node, String(node.value.keys().next().value));
    if (key !== EACH || node.rows?.find(EACH)) return [childOf(node, key)];
    return node.rows?.nodes ?? itemKeys(node.value).map((each) => childOf(node, each));
  };
  return keys.reduce((nodes, key) => nodes.flatMap((node) => under(node, key)), [root]);
}
