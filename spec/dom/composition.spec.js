import { expect } from "chai";
import {
  leave,
  modelValue,
  openControl,
  press,
  setModel,
  shown,
  textMechanisms,
  type,
} from "../support/bound-control.js";
import { needsChromium, skipIn } from "../support/engine.js";

async function openComposing(markup, options) {
  needsChromium("Only its driver can compose any text.");
  const page = await openControl(
    markup,
    (options) =>
      window.bind(
        window.normalising("", (text) => text.toUpperCase()),
        options,
      ),
    options,
  );
  await page.focus(".bound");
  const session = await page.context().newCDPSession(page);
  return {
    page,
    compose: (text) =>
      session.send("Input.imeSetComposition", {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    finish: (text) => session.send("Input.insertText", { text }),
    both: async () => [await shown(page), await modelValue(page)],
  };
}

for (const { name, markup } of textMechanisms) {
  describe(`Composing in ${name}`, () => {
    for (const live of [false, true]) {
      it(`updates the model, and the control only at the end${live ? ", even with live" : ""}`, async () => {
        const { compose, finish, both } = await openComposing(markup, { live });
        await compose("h");
        await compose("he");
        expect(await both()).to.eql(["he", "HE"]);
        await finish("hey");
        expect(await both()).to.eql(["HEY", "HEY"]);
        await compose("o");
        await finish("ou");
        expect(await both()).to.eql(["HEYOU", "HEYOU"]);
      });
    }

    it("holds back a change from elsewhere until the end", async () => {
      const { page, compose, finish, both } = await openComposing(markup);
      await compose("he");
      await setModel(page, "OTHER");
      expect(await both()).to.eql(["he", "OTHER"]);
      await finish("he");
      expect(await both()).to.eql(["OTHER", "OTHER"]);
    });

    it("keeps what is composed after a change from elsewhere", async () => {
      const { page, compose, finish, both } = await openComposing(markup);
      await compose("に");
      await setModel(page, "OTHER");
      await finish("日本");
      expect(await both()).to.eql(["日本", "日本"]);
    });

    it("follows the model again once it has been moved in the middle of a word", async () => {
      const { page, compose, both } = await openComposing(markup);
      await compose("he");
      await page.evaluate(() => document.body.append(window.control));
      await setModel(page, "OTHER");
      expect(await both()).to.eql(["OTHER", "OTHER"]);
    });

    it("agrees with the model after a cancellation and after a blur", async () => {
      const { page, compose, both } = await openComposing(markup, { debounce: 60_000 });
      await compose("x");
      await compose("");
      await compose("he");
      await leave(page);
      expect(await both()).to.eql(["HE", "HE"]);
    });
  });
}

for (const { name, markup } of textMechanisms) {
  describe(`Composing by character code in ${name}`, () => {
    async function openAfterDraft() {
      const reason = "Its driver's keys do not pass through the system's input method.";
      skipIn({ chromium: reason, firefox: reason });
      const page = await openControl(markup, () =>
        window.bind(window.normalising("", (text) => text.trim().toUpperCase())),
      );
      await type(page, "a ");
      await press(page, "Control+Shift+U", "e", "9");
      return page;
    }

    it("keeps the space before the result in a model that trims", async () => {
      const page = await openAfterDraft();
      await press(page, "Space");
      expect([await shown(page), await modelValue(page)]).to.eql(["A É", "A É"]);
    });

    it("follows the model again after a cancellation", async () => {
      const page = await openAfterDraft();
      await press(page, "Escape");
      await setModel(page, "OTHER");
      expect(await shown(page)).to.equal("OTHER");
    });
  });
}
