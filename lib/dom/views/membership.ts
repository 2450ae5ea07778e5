import type { FieldHost, FormHost } from "../../form/form-host.js";
import { stepsBetween } from "../../model/row-places.js";
import type { Model } from "../../model/types.js";
import { addClaim, dropClaim, type Claim } from "../forms/claims.js";

/** Makes what a view has bound a member of its field: the one that it was given, or its part of the form around it. */
export class Membership implements Claim {
  private form: FormHost | undefined;
  private detach: (() => void) | undefined;

  constructor(
    readonly elements: readonly HTMLElement[],
    private readonly model: Model<unknown>,
    field: FieldHost | undefined,
    private readonly attach: (field: FieldHost) => () => void,
  ) {
    this.form = field?.form;
    this.detach = field && attach(field);
    addClaim(this);
  }

  join(form: FormHost): (() => void) | undefined {
    const steps = !this.form && stepsBetween(form.model, this.model);
    if (!steps) return undefined;
    this.detach = this.attach(steps.reduce((field, step) => field.child(step), form.root));
    this.form = form;
    return () => this.leave();
  }

  release(): void {
    dropClaim(this);
    this.leave();
  }

  private leave(): void {
    this.detach?.();
    this.form = this.detach = undefined;
  }
}
