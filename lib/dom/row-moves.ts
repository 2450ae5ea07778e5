import type { ReadonlyModel } from "../model/types.js";

/** Calls back when rows come, go or move in any of the keyed lists that it has been given. */
export class RowMoves {
  private readonly stops = new Map<ReadonlyModel<unknown>, () => void>();

  constructor(private readonly onMove: () => void) {}

  readonly watch = (rows: ReadonlyModel<unknown>): void => {
    const { stops } = this;
    if (stops.has(rows)) return;
    // The first value comes before the list is in the map.
    const stop = rows.onValue(() => stops.has(rows) && this.onMove());
    stops.set(rows, stop);
  };

  clear(): void {
    for (const stop of this.stops.values()) stop();
    this.stops.clear();
  }
}
