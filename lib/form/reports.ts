// The errors that stand at each node, whoever has found them.
import { onRollback } from "../graph/journal.js";
import { dottedPath } from "../lens/outside-path.js";
import type { Key } from "../lens/path.js";
import { NONE, remember, type FieldNode } from "./field-node.js";
import type { FieldTree } from "./field-tree.js";
import { showsErrors } from "./touched.js";
import type { FormError } from "./types.js";

/** The order of a field's errors. */
export const Rank = { control: 0, schema: 1, firstRule: 2, outside: 1e9 } as const;

export interface Report {
  readonly source: Source;
  readonly node: FieldNode;
  readonly message: string;
  /** Orders the errors of one rank. */
  readonly order: number;
}

/** A check, a control or a server's error. */
export interface Source {
  readonly rank: number;
  readonly isBlocking: boolean;
  /** Where a check runs. */
  readonly node?: FieldNode | undefined;
  reports: readonly Report[];
}

/** Replaces all that a source has reported. */
export function place(source: Source, reports: readonly Report[]): void {
  const old = source.reports;
  const isSame = (report: Report, i: number): boolean =>
    report.node === old[i]?.node && report.message === old[i].message;
  if (reports.length === old.length && reports.every(isSame)) return;
  remember(source);
  source.reports = reports;
  const byNode = new Map<FieldNode, Report[]>();
  for (const { node } of old) byNode.set(node, []);
  for (const report of reports) if (!byNode.get(report.node)?.push(report)) byNode.set(report.node, [report]);
  for (const [node, own] of byNode) {
    const others = node.reports.filter((report) => report.source !== source);
    if (!node.isGone) setReports(node, others.length ? others.concat(own).sort(inOrder) : own);
  }
}

const byRank = (a: Report, b: Report): number => a.source.rank - b.source.rank;
const inOrder = (a: Report, b: Report): number => byRank(a, b) || a.order - b.order;

export function setReports(node: FieldNode, reports: readonly Report[]): void {
  if (!reports.length && !node.reports.length) return;
  const { reporting } = node.tree;
  const list = (has: number): unknown => (has ? reporting.add(node) : reporting.delete(node));
  const { length } = node.reports;
  onRollback(() => list(length));
  list(reports.length);
  remember(node);
  node.reports = reports;
  refreshMessages(node);
}

/** A schema sees the whole value, so its conditions are its own. */
export function standingReports({ reports, isOff }: FieldNode): readonly Report[] {
  return isOff ? reports.filter(({ source }) => source.rank === Rank.schema) : reports;
}

export function refreshMessages(node: FieldNode): void {
  const { tree } = node;
  const standing = standingReports(node);
  const isFaulty = standing.some(({ source }) => source.isBlocking);
  node.messages = standing.length ? standing.map(({ message }) => message) : NONE;
  node.notify("errors");
  node.notifyShown();
  tree.cells.errors?.wake();
  if (isFaulty === node.isFaulty) return;
  node.isFaulty = isFaulty;
  for (let above: FieldNode | undefined = node; above; above = above.parent) {
    remember(above);
    above.faults += isFaulty ? 1 : -1;
  }
  if (tree.root.faults === +isFaulty) tree.cells.valid?.wake();
}

/** A server's errors show at once, and the others when the field has been touched. */
export function shownMessages(node: FieldNode): readonly string[] {
  if (!node.messages.length || showsErrors(node)) return node.messages;
  return standingReports(node).flatMap(({ source, message }) =>
    source.rank === Rank.outside ? message : [],
  );
}

export function allErrors({ reporting }: FieldTree): FormError[] {
  const found = [...reporting].flatMap((node) => {
    const path = dottedPath(node.keys());
    return standingReports(node).map((report) => ({
      report,
      path,
      origin: report.source.node?.keys() ?? NONE,
    }));
  });
  return found
    .sort(
      (a, b) => byRank(a.report, b.report) || byIndexes(a.origin, b.origin) || inOrder(a.report, b.report),
    )
    .map(({ report, path }) => ({ path, message: report.message }));
}

/** Orders the rows of one rule. Keys that are no numbers count as equal. */
function byIndexes(a: readonly Key[], b: readonly Key[]): number {
  return a.reduce<number>((result, key, level) => result || Number(key) - Number(b[level]) || 0, 0);
}
