import { expect } from "chai";
import { Model } from "rasher";
import { createForm } from "rasher/form";
import { z } from "zod";

const SIZE = 1000;

/** The state is an array here, because its copies can be counted. */
function copiesDuring(action) {
  const { slice } = Array.prototype;
  let copies = 0;
  Array.prototype.slice = function (...args) {
    if (this.length === SIZE && this[0] === "first") copies++;
    return slice.apply(this, args);
  };
  try {
    action();
  } finally {
    Array.prototype.slice = slice;
  }
  return copies;
}

describe("a keystroke in a form with 1,000 observed rules", () => {
  let form, ran, heard;

  function start(options) {
    const texts = ["first", ...Array(SIZE - 1).fill("")];
    const rule =
      (i) =>
      (text, { get }) => (ran.push(i), i === 7 && get(6), text.length % 2 === 1 && "odd");
    ran = [];
    heard = [];
    form = createForm(Model(texts), { validate: { ...texts.map((_, i) => rule(i)) }, ...options });
    for (const state of [form.valid, form.validating, form.errors]) state.onValue(() => {});
    for (const i of texts.keys()) {
      const { errors, touched, dirty, validating } = form.field(i);
      for (const state of [errors, touched, dirty, validating]) state.onValue(() => void heard.push(i));
    }
    form.setErrors([{ path: 9, message: "no" }]);
    ran.length = heard.length = 0;
  }

  function typeTen() {
    for (let length = 1; length <= 10; length++) form.field(500).model.set("x".repeat(length));
  }

  it("runs its own rule, and tells its own field", () => {
    start();
    form.field(500).model.set("x");
    expect([ran, heard]).to.eql([[500], [500, 500]]);
  });

  it("runs the rules that read its field, too", () => {
    start();
    form.field(6).model.set("x");
    expect(ran).to.have.members([6, 7]);
  });

  it("leaves nothing for touch or submit to run again", async () => {
    start();
    form.field(500).touched.set(true);
    await form.submit.execute();
    expect(ran).to.eql([]);
  });

  it("copies the state only the first time", () => {
    start();
    expect(copiesDuring(typeTen)).to.equal(1);
  });

  it("copies it every time for a schema, but not for an observed form.dirty", () => {
    start({ schema: z.array(z.string()) });
    expect(copiesDuring(typeTen)).to.equal(10);
    start();
    form.dirty.onValue(() => {});
    expect(copiesDuring(typeTen)).to.equal(1);
  });
});
