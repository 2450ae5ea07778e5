import { expect } from "chai";
import { Model } from "rasher";
import { createForm } from "rasher/form";
import { z } from "zod";
import { answeredByHand } from "./answers.js";
import { errorPaths } from "./error-paths.js";

describe("when", () => {
  const required = (value) => !value && "empty";
  function formWith(options) {
    const form = createForm(Model({ elsewhere: false, shipping: { city: "", zip: "1" } }), {
      when: { shipping: ({ get }) => get("elsewhere") },
      onSubmit: (value) => value,
      ...options,
    });
    return [form, form.field("elsewhere").model];
  }

  it("runs no rule of a part that is off, and keeps its value", async () => {
    const ran = [];
    const [form, elsewhere] = formWith({
      validate: { "shipping.city": (city) => (ran.push(city), required(city)) },
    });
    expect([(await form.submit.execute()).shipping, ran]).to.eql([{ city: "", zip: "1" }, []]);
    elsewhere.set(true);
    expect(errorPaths(form)).to.eql(["shipping.city"]);
    elsewhere.set(false);
    expect([errorPaths(form), form.valid.get()]).to.eql([[], true]);
  });

  it("hides a server's errors, and those that a rule above puts there", () => {
    const [form, elsewhere] = formWith({
      validate: { "": () => ({ path: "shipping.city", message: "no" }) },
    });
    form.setErrors([{ path: "shipping.zip", message: "no" }]);
    expect([errorPaths(form), form.field("shipping.zip").shownErrors.get()]).to.eql([[], []]);
    elsewhere.set(true);
    expect(errorPaths(form)).to.eql(["shipping.city", "shipping.zip"]);
  });

  it("leaves a schema's errors", () => {
    const [form] = formWith({ schema: z.object({ shipping: z.object({ city: z.string().min(1) }) }) });
    expect([errorPaths(form), form.valid.get()]).to.eql([["shipping.city"], false]);
  });

  it("aborts a pending check, so that a submit that waits for it goes on", async () => {
    const check = answeredByHand();
    const [form, elsewhere] = formWith({ validate: { shipping: check } });
    elsewhere.set(true);
    const sent = form.submit.execute();
    elsewhere.set(false);
    expect([(await sent).elsewhere, check.calls[0].args[1].signal.aborted]).to.eql([false, true]);
  });

  it("needs the conditions of all paths above a field", () => {
    const form = createForm(Model({ a: true, b: false, x: { y: "" } }), {
      when: { x: ({ get }) => get("a"), "x.y": ({ get }) => get("b") },
      validate: { "x.y": required },
    });
    const validWith = (a, b) => (form.model.modify((all) => ({ ...all, a, b })), form.valid.get());
    expect([validWith(true, false), validWith(false, true), validWith(true, true)]).to.eql([
      true,
      true,
      false,
    ]);
  });

  it("applies to each row by itself", () => {
    const form = createForm(Model([true, false].map((gift) => ({ gift, note: "" }))), {
      when: { "*.note": ({ get }) => get("*.gift") },
      validate: { "*.note": required },
    });
    expect(errorPaths(form)).to.eql(["0.note"]);
  });

  it("lets no value through if a condition throws or is async", () => {
    for (const shipping of [({ get }) => get("no").such, async () => false]) {
      expect(errorPaths(formWith({ when: { shipping } })[0])).to.eql(["shipping"]);
    }
  });

  it("refuses what is no function, as keys does", () => {
    expect(() => formWith({ when: { shipping: true } })).to.throw(TypeError, '"shipping"');
    expect(() => formWith({ keys: { shipping: "id" } })).to.throw(TypeError, '"shipping"');
    expect(() => formWith({ keys: () => 1 })).to.throw(TypeError, "functions by path");
  });
});
