export interface WaitingEdit {
  /** Writes the edit to its model now. */
  hurry(): void;
}

/** The controls that may hold an edit which their model does not, as during a debounce. */
export const waitingEdits = /* @__PURE__ */ new Set<WeakRef<WaitingEdit>>();

/** A change from elsewhere would replace such an edit, so whoever must lose none calls this first. */
export function writeWaitingEdits(isWanted: (edit: WaitingEdit) => boolean = () => true): void {
  for (const reference of [...waitingEdits]) {
    const edit = reference.deref();
    if (edit && !isWanted(edit)) continue;
    waitingEdits.delete(reference);
    edit?.hurry();
  }
}
