import { expect } from "chai";
import { Model } from "rasher";
import { createForm } from "rasher/form";
import { z } from "zod";
import { valuesOf } from "../model/recording.js";
import { answeredByHand, settled, withVirtualClock } from "./answers.js";

const required = (value) => !value && "empty";
const blank = () => Model({ customer: { name: "", note: "" }, billing: { iban: "" }, lines: [{ qty: 0 }] });

describe("form.validate", () => {
  it("touches the given parts and all under them, and leaves the others quiet", async () => {
    const form = createForm(blank(), {
      validate: { "customer.name": required, "billing.iban": required, "": () => "whole" },
    });
    const shown = ["customer.name", "billing.iban", ""].map((path) => valuesOf(form.field(path).shownErrors));
    expect(await form.validate("customer")).to.equal(false);
    expect(shown).to.eql([[[], ["empty"]], [[]], [[]]]);
    expect(["customer.note", "", "billing"].map((path) => form.field(path).touched.get())).to.eql([
      true,
      true,
      false,
    ]);
    form.field("customer.name").model.set("Ann");
    expect([await form.validate("customer"), await form.validate("customer", "billing")]).to.eql([
      true,
      false,
    ]);
  });

  it("takes the whole without a path, and each row for a *", async () => {
    const form = createForm(blank(), { validate: { "lines.*.qty": required } });
    expect([await form.validate("lines.*.qty"), form.field("billing").touched.get()]).to.eql([false, false]);
    expect([await form.validate(), form.field("billing").touched.get()]).to.eql([false, true]);
  });

  it("touches the entries of a Map for a *", async () => {
    const form = createForm(Model(new Map([["x", { n: 1 }]])));
    await form.validate("*.n");
    expect(form.field("x.n").touched.get()).to.equal(true);
  });

  it("cuts its own debounces short, and waits for its own checks alone", () =>
    withVirtualClock(async () => {
      const [own, other] = [answeredByHand(), answeredByHand()];
      const form = createForm(blank(), {
        validate: {
          "customer.name": { debounce: 500, check: own },
          billing: { debounce: 500, check: other },
        },
      });
      const answer = form.validate("customer");
      await settled();
      await own.calls[0].resolve("taken");
      expect([await answer, other.calls]).to.eql([false, []]);
    }));

  it("waits for an async schema, and counts its issues in the parts alone", async () => {
    const schema = z.object({ billing: z.object({ iban: z.string().refine(async (iban) => !!iban) }) });
    const form = createForm(blank(), { schema });
    expect(await Promise.all([form.validate("customer"), form.validate("billing")])).to.eql([true, false]);
  });

  it("answers for an edit that is made during the wait", async () => {
    const check = answeredByHand();
    const form = createForm(blank(), { validate: { "customer.name": check } });
    const answer = form.validate("customer");
    form.field("customer.name").model.set("Ann");
    await check.calls[0].resolve("empty");
    await check.calls[1].resolve();
    expect(await answer).to.equal(true);
  });

  for (const method of ["reset", "dispose"]) {
    it(`resolves to false at a ${method} during the wait`, async () => {
      const form = createForm(blank(), { validate: { customer: answeredByHand() } });
      const answer = form.validate("customer");
      form[method]();
      expect(await answer).to.equal(false);
    });
  }

  it("takes the whole when it is a handler", async () => {
    const form = createForm(blank(), { validate: { "billing.iban": required } });
    expect(await form.validate(new Event("click"))).to.equal(false);
  });
});

describe("field.shownErrors", () => {
  it("holds a server's errors at once, and a rule's once the field is touched, until a reset", () => {
    const form = createForm(blank(), { validate: { "billing.iban": required } });
    const iban = form.field("billing.iban");
    const shown = valuesOf(iban.shownErrors);
    form.setErrors([{ path: "billing.iban", message: "no" }]);
    iban.touched.set(true);
    form.reset();
    expect(shown).to.eql([[], ["no"], ["empty", "no"], []]);
  });
});

describe("the parameter of submit.execute", () => {
  it("is the third argument of onSubmit", async () => {
    const form = createForm(blank(), { onSubmit: (_value, _signal, parameter) => [parameter] });
    expect([await form.submit.execute("delete"), await form.submit.execute()]).to.eql([
      ["delete"],
      [undefined],
    ]);
  });
});
