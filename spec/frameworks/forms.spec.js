// The same form in React, Vue and Svelte, as the manual has it.
/* global App */
import { expect } from "chai";
import { compile } from "svelte/compiler";
import { sampleUnder } from "../docs/manual.js";
import { openApp } from "./framework-page.js";

const react = `${sampleUnder("docs/react.md", "React")}
  import { Activity, StrictMode, useState } from "react";
  import { flushSync } from "react-dom";
  import { createRoot, hydrateRoot } from "react-dom/client";
  import { renderToString } from "react-dom/server";

  const container = document.querySelector("#app");
  let root;
  export const render = (element) =>
    flushSync(() => (root ??= createRoot(container)).render(<StrictMode>{element}</StrictMode>));
  export const start = (save) => render(<PriceForm save={save} />);
  export const renderOnServer = () => (container.innerHTML = renderToString(<PriceForm />));
  export const hydrate = (save) => flushSync(() => hydrateRoot(container, <StrictMode><PriceForm save={save} /></StrictMode>));

  export const renders = [];
  function Part({ name, model }) {
    renders.push(name);
    return useModel(model);
  }
  function Editor({ locale }) {
    const form = (window.form = useForm(() => createForm(Model({ a: 1.5, size: "s" }))));
    const size = useControl(form.field("size"));
    return (
      <>
        <input id="a" ref={useControl(form.model.lens("a"), { codec: numberCodec({ locale }) })} />
        {["s", "m"].map((value) => <input key={value} id={value} type="radio" name="size" value={value} ref={size} />)}
        {["a", "size"].map((name) => <Part key={name} name={name} model={form.field(name).model} />)}
      </>
    );
  }
  export const edit = (locale, mode = "visible") => render(<Activity mode={mode}><Editor locale={locale} /></Activity>);`;

const apps = {
  React: () => react,
  Vue: () => `${sampleUnder("docs/frameworks.md", "A form in Vue")}
    import { createApp } from "vue";
    export const start = (save) => createApp(PriceForm, { save }).mount("#app");`,
  Svelte:
    () => `${compile(sampleUnder("docs/frameworks.md", "A form in Svelte"), { name: "PriceForm", dev: true }).js.code}
    import { flushSync, mount } from "svelte";
    export const start = (save) => flushSync(() => mount(PriceForm, { target: document.querySelector("#app"), props: { save } }));`,
};

const saved = (page) => page.evaluate(() => window.saved);
const startWith = (page, name) =>
  page.evaluate((name) => {
    window.saved = [];
    App[name]((value) => void window.saved.push(value));
  }, name);

async function retype(page, selector, text) {
  await page.press(selector, "ControlOrMeta+A");
  await page.keyboard.type(text);
}

describe("The manual's price form", () => {
  for (const [name, source] of Object.entries(apps)) {
    it(`sends no text that does not parse, and focuses the first error, in ${name}`, async () => {
      const page = await openApp(source());
      await startWith(page, "start");
      await retype(page, "p:nth-child(2) input", "12.50\n");
      await page.locator("p:first-child input:focus").waitFor();
      await page.keyboard.type("Tea\n");
      await page.locator("p:nth-child(2) input:focus[aria-invalid=true]").waitFor();
      expect(await page.getByRole("alert").allTextContents()).to.match(/^,.*12\.345,67/);
      expect(await saved(page)).to.eql([]);
      await retype(page, "p:nth-child(2) input", "12,50\n");
      expect(await saved(page)).to.eql([{ name: "Tea", price: 12.5 }]);
    });
  }

  it("hydrates in React, and keeps what was typed before", async () => {
    const page = await openApp(react);
    await page.evaluate(() => void App.renderOnServer());
    await page.getByLabel("Name").pressSequentially("Te");
    await startWith(page, "hydrate");
    await page.waitForFunction(() => document.querySelectorAll("input")[1].value === "10");
    await page.keyboard.type("a\n");
    expect(await saved(page)).to.eql([{ name: "Tea", price: 10 }]);
  });
});

describe("React's hooks, in StrictMode", () => {
  const valueIn = (page) => page.evaluate(() => window.form.model.get());
  const isAlive = (page) => page.evaluate(() => window.form.submit.canExecute.get());

  it("render only what has changed, and bind anew only for a codec that shows another text", async () => {
    const page = await openApp(react);
    await page.evaluate(() => (App.edit("en"), void App.renders.splice(0)));
    await retype(page, "#a", "2");
    expect(await page.evaluate(() => [...new Set(App.renders)])).to.eql(["a"]);
    await page.keyboard.type("x");
    await page.evaluate(() => App.edit("en"));
    expect(await page.inputValue("#a")).to.equal("2x");
    await retype(page, "#a", "2.5");
    await page.evaluate(() => App.edit("de"));
    await page.click("#m");
    expect([await page.inputValue("#a"), await valueIn(page)]).to.eql(["2,5", { a: 2.5, size: "m" }]);
  });

  it("keep the form while it is hidden, and dispose of it when it has gone", async () => {
    const page = await openApp(react);
    for (const mode of ["visible", "hidden", "visible"])
      await page.evaluate((mode) => App.edit("en", mode), mode);
    await retype(page, "#a", "3");
    expect([await isAlive(page), (await valueIn(page)).a]).to.eql([true, 3]);
    await page.evaluate(() => App.render(null));
    expect(await isAlive(page)).to.equal(false);
  });
});
