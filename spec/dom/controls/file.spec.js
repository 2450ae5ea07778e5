import { expect } from "chai";
import { openBound, openControl, setModel } from "../../support/bound-control.js";
import { engine } from "../../support/engine.js";

const markup = `<input class="bound" type="file" multiple>`;

async function pick(page, ...names) {
  const files = names.map((name) => ({ name, mimeType: "text/plain", buffer: Buffer.from(name) }));
  // WebDriver cannot reach the file chooser.
  if (engine !== "chromium") return page.setInputFiles(".bound", files);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.click(".bound")]);
  await chooser.setFiles(files);
}

const names = (page) =>
  page.evaluate(() => ({
    model: window.model.get()?.map((file) => file.name),
    control: Array.from(window.control.files, (file) => file.name),
  }));

describe("A file input", () => {
  for (const empty of [[], null]) {
    it(`gives an array of Files, and is cleared by ${JSON.stringify(empty)}`, async () => {
      const page = await openBound(markup, undefined);
      expect(await names(page)).to.eql({ model: [], control: [] });
      await pick(page, "a.txt", "b.txt");
      expect((await names(page)).model).to.eql(["a.txt", "b.txt"]);
      await setModel(page, empty);
      expect((await names(page)).control).to.eql([]);
    });
  }

  it("shows the files that the model keeps", async () => {
    const page = await openControl(markup, () =>
      window.bind(window.normalising([], (files) => files.filter((file) => file.name.endsWith(".txt")))),
    );
    await pick(page, "a.txt", "b.exe");
    expect(await names(page)).to.eql({ model: ["a.txt"], control: ["a.txt"] });
  });
});
