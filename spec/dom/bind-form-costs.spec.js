import { expect } from "chai";
import { collectGarbageIn, takeMessages } from "../support/browser.js";
import { append, named, openForm, openUnbound, updatesOf } from "./bound-form.js";

/** Gives the page `connections()`: how many listeners and observers have been added since, and are still there. */
function countConnections() {
  const listeners = [];
  const observers = new Set();
  const spy = (prototype, method, note) => {
    const original = prototype[method];
    prototype[method] = function (...args) {
      note(this, ...args);
      return original.apply(this, args);
    };
  };
  const indexOf = (entry) => listeners.findIndex((other) => [0, 1, 2, 3].every((i) => other[i] === entry[i]));
  spy(EventTarget.prototype, "addEventListener", (...entry) => indexOf(entry) < 0 && listeners.push(entry));
  spy(
    EventTarget.prototype,
    "removeEventListener",
    (...entry) => indexOf(entry) >= 0 && listeners.splice(indexOf(entry), 1),
  );
  spy(MutationObserver.prototype, "observe", (observer) => observers.add(observer));
  spy(MutationObserver.prototype, "disconnect", (observer) => observers.delete(observer));
  window.connections = () => [listeners.length, observers.size];
}

describe("what bindForm holds on to", () => {
  const markup = `<form id="f"><input name="a"><select name="b"><option>x</select><input type="radio" name="c"></form>
    <input name="d" form="f">`;

  for (const [cause, end] of Object.entries({
    "unbinding, even twice": () => (window.unbind(), window.unbind()),
    "disposing of the model": () => window.model.dispose(),
  })) {
    it(`is released by ${cause}`, async () => {
      const page = await openUnbound(markup);
      await page.evaluate(countConnections);
      await page.evaluate(() => {
        window.bind({});
        window.field("b").remove();
        window.field("a").name = "renamed";
        window.form.insertAdjacentHTML("beforeend", `<input type="radio" name="c" value="late">`);
      });
      for (const count of await page.evaluate(() => window.connections())) expect(count).to.be.above(0);
      await page.evaluate(end);
      expect(await page.evaluate(() => window.connections())).to.eql([0, 0]);
    });
  }

  it("is released when binding fails", async () => {
    const page = await openUnbound(markup);
    await page.evaluate(countConnections);
    const failure = await page.evaluate(() => window.bind({ d: {} })).catch((error) => error.message);
    expect(failure).to.include("needs a string");
    expect(await page.evaluate(() => window.connections())).to.eql([0, 0]);
  });

  it("is released when the last edit cannot be written", async () => {
    const page = await openUnbound(markup);
    await append(named(page, "a"), "x"); // Playwright adds its own listeners at the first action.
    await page.evaluate(countConnections);
    await page.evaluate(() => window.bind({}, { debounce: 1e6 }));
    await page.evaluate(() => void (window.field("a").name = "p.q"));
    await page.keyboard.type("y");
    await page.evaluate(() => {
      window.model.lens("p").set({
        get q() {
          return "x";
        },
      });
      window.unbind();
    });
    expect((await takeMessages(page)).join()).to.match(/getter|readonly property/);
    expect(await page.evaluate(() => window.connections())).to.eql([0, 0]);
  });

  it("goes to the model when unbinding finds an edit waiting", async () => {
    const page = await openForm(`<input name="a">`, {}, { debounce: 1e6 });
    await append(named(page, "a"), "x");
    await page.evaluate(() => window.unbind());
    await append(named(page, "a"), "y");
    await page.evaluate(() => window.form.reset());
    expect(await updatesOf(page)).to.eql([{ a: "x" }]);
  });

  it("can be collected when a form is dropped with its model", async () => {
    const page = await openUnbound("");
    await page.evaluate(() => {
      const form = document.body.appendChild(document.createElement("form"));
      form.innerHTML = `<input name="a">`;
      const model = Rasher.Model({ a: "x" });
      Rasher.bindForm(form, model);
      form.remove();
      window.references = [new WeakRef(form), new WeakRef(model)];
    });
    await collectGarbageIn(page);
    expect(await page.evaluate(() => window.references.map((reference) => !reference.deref()))).to.eql([
      true,
      true,
    ]);
  });
});

describe("a keystroke in a form of 1,000 controls", () => {
  it("touches no other control and causes no rescan, though the page renders on each", async () => {
    const controls = Array.from({ length: 1000 }, (_, i) => `<input name="f${i}">`).join("");
    const page = await openForm(`${controls}<p></p>`, {});
    await named(page, "f500").focus();
    await page.evaluate(() => {
      const preview = document.querySelector("p");
      const aside = document.body.appendChild(document.createElement("aside"));
      window.model.lens("f500").onValue((text) => {
        preview.innerHTML = `<b>${text}</b>`;
        preview.id = text;
        aside.innerHTML = `<input name="elsewhere">`;
      });
      window.touched = new Set();
      const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value");
      Object.defineProperty(HTMLInputElement.prototype, "value", {
        get() {
          window.touched.add(this.name);
          return get.call(this);
        },
        set(value) {
          window.touched.add(this.name);
          set.call(this, value);
        },
      });
      window.scans = 0;
      const { querySelectorAll } = Element.prototype;
      Element.prototype.querySelectorAll = function (selector) {
        if (this === window.form) window.scans++;
        return querySelectorAll.call(this, selector);
      };
    });
    await page.keyboard.type("abc");
    expect(await page.evaluate(() => [[...window.touched], window.scans, window.model.get().f500])).to.eql([
      ["f500"],
      0,
      "abc",
    ]);
    await page.evaluate(() => window.field("f0").remove());
    expect(await page.evaluate(() => window.scans)).to.equal(0);
  });
});
