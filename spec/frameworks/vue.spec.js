import { expect } from "chai";
import { Model } from "rasher";
import { createForm } from "rasher/form";
import { reactive } from "vue";
import { addUser, isUserObserved, openApp } from "./framework-page.js";
import { sampleUnder } from "../docs/manual.js";

describe("Vue", () => {
  it("leaves a model in its reactive data unproxied, so that the state stays plain", () => {
    const model = Model({ user: { name: "Ada" }, address: { city: "London" } });
    const data = reactive({ model });
    data.model.lens("user.name").set("Grace");
    expect(data.model).to.equal(model);
    // A proxy cannot be cloned.
    expect(structuredClone(model.get())).to.eql({ user: { name: "Grace" }, address: { city: "London" } });
  });

  it("leaves the inner state of a form and its fields unproxied", () => {
    const form = createForm(Model({ name: "" }));
    const data = reactive({ form, name: form.field("name") });
    expect([data.form.host, data.name.host]).to.have.ordered.members([form.host, form.field("name").host]);
  });

  it("drives v-model through a customRef, and lets go when it unmounts", async () => {
    const page = await openApp(
      `${sampleUnder("docs/frameworks.md", "Vue")}\nexport { createApp } from "vue";`,
    );
    await addUser(page);
    await page.evaluate(() => {
      window.application = window.App.createApp(window.App.NameField, { user: window.user });
      window.application.mount("#app");
    });
    await page.getByLabel("Name").press("End");
    await page.keyboard.type("m");
    expect(await page.evaluate(() => window.state.get())).to.eql({ name: "Adam" });
    expect(await page.textContent("output")).to.equal("Adam");
    await page.evaluate(() => window.state.set({ name: "Grace" }));
    expect(await page.getByLabel("Name").inputValue()).to.equal("Grace");
    expect(await isUserObserved(page)).to.equal(true);
    await page.evaluate(() => window.application.unmount());
    expect(await isUserObserved(page)).to.equal(false);
  });
});
