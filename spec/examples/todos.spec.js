import { expect } from "chai";
import { expectAccessible, openExample } from "../support/browser.js";
import { needsPhoneWidth } from "../support/engine.js";

describe("the todos example", () => {
  const key = "todos-rasher";
  let page;
  const titles = () => page.locator(".todo-list label").allTextContents();
  const completed = () => page.locator(".todo-list .completed label").allTextContents();
  const box = (name) => page.getByRole("checkbox", { name });
  const button = (name) => page.getByRole("button", { name });
  const left = async () => (await page.getByRole("status").innerText()).trim();
  const notice = () => page.getByRole("alert").innerText();
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel);
  const stored = () => page.evaluate((key) => localStorage.getItem(key), key);
  const store = (text) => page.evaluate(([key, text]) => localStorage.setItem(key, text), [key, text]);

  async function add(...newTitles) {
    await page.getByLabel("New todo").focus();
    for (const title of newTitles) await page.keyboard.type(`${title}\n`);
  }

  async function filterIs(name) {
    await page.locator("a.selected[aria-current=true]", { hasText: name }).waitFor();
    expect(await page.locator("a.selected").count()).to.equal(1);
  }

  async function follow(name) {
    await page.getByRole("link", { name, exact: true }).press("Enter");
    await filterIs(name);
  }

  beforeEach(async () => {
    page = await openExample("todos/");
  });

  it("starts with the focus in the input, and with no list or footer", async () => {
    await page.locator(".new-todo:focus").waitFor();
    expect([await page.isVisible(".main"), await page.isVisible(".footer")]).to.deep.equal([false, false]);
    expect([await stored(), await notice()]).to.deep.equal([null, ""]);
  });

  it("has the markup that TodoMVC's own suite looks for", async () => {
    await add("Eggs");
    await page.click(".toggle");
    const texts = {
      "section[class=todoapp] > header[class=header] > h1": "todos",
      "header > input[class=new-todo]:not([id])": "",
      "section[class=main] > input[class=toggle-all] + label[for=toggle-all]": "Mark all as complete",
      "ul[class=todo-list] > li[class=completed] > .view > input[class=toggle] + label": "Eggs",
      ".view > button[class=destroy]": "",
      "footer[class=footer] > span[class=todo-count] > strong": "0",
      "ul[class=filters] > li > a[class=selected]": "All",
      ".footer > button[class=clear-completed]": "Clear completed",
    };
    for (const [selector, text] of Object.entries(texts)) {
      expect((await page.textContent(selector)).trim(), selector).to.equal(text);
    }
  });

  it("appends trimmed titles as text, clears the input, and refuses a blank one", async () => {
    await add("  Eggs ", "<b>Toast</b>");
    expect(await page.getByLabel("New todo").inputValue()).to.equal("");
    await add("", "   ");
    expect(await titles()).to.deep.equal(["Eggs", "<b>Toast</b>"]);
  });

  it("toggles a todo, and counts the rest in the right number", async () => {
    await add("Eggs", "Toast");
    expect(await left()).to.equal("2 items left");
    await box("Eggs").press("Space");
    expect([await completed(), await left()]).to.deep.equal([["Eggs"], "1 item left"]);
    await box("Toast").press("Space");
    expect(await left()).to.equal("0 items left");
    await box("Eggs").press("Space");
    expect(await completed()).to.deep.equal(["Toast"]);
  });

  it("toggles all, and keeps that box in step with the todos", async () => {
    await add("Eggs", "Toast");
    await box("Mark all").press("Space");
    expect(await completed()).to.deep.equal(["Eggs", "Toast"]);
    await box("Eggs").press("Space");
    expect(await box("Mark all").isChecked()).to.equal(false);
    await box("Eggs").press("Space");
    expect(await box("Mark all").isChecked()).to.equal(true);
    await box("Mark all").press("Space");
    expect([await completed(), await box("Eggs").isChecked()]).to.deep.equal([[], false]);
  });

  it("offers to clear completed todos only while there are some", async () => {
    await add("Eggs", "Toast", "Tea");
    expect(await button("Clear completed").isVisible()).to.equal(false);
    await box("Toast").press("Space");
    await button("Clear completed").press("Enter");
    expect([await titles(), await button("Clear completed").isVisible()]).to.deep.equal([
      ["Eggs", "Tea"],
      false,
    ]);
    await box("Mark all").press("Space");
    await button("Clear completed").press("Enter");
    expect(await page.locator(".toggle-all").isChecked()).to.equal(false);
    expect([await page.isVisible(".main"), await page.isVisible(".footer")]).to.deep.equal([false, false]);
  });

  it("shows Delete on hover and on focus, and Tab goes on from a deleted row", async () => {
    await add("Eggs", "Toast", "Tea");
    const opacity = (name) => button(name).evaluate((element) => getComputedStyle(element).opacity);
    await page.getByText("Eggs", { exact: true }).hover();
    expect([await opacity("Delete Eggs"), await opacity("Delete Toast")]).to.deep.equal(["1", "0"]);
    await button("Delete Toast").focus();
    expect(await opacity("Delete Toast")).to.equal("1");
    await page.keyboard.press("Enter");
    await page.keyboard.press("Tab");
    expect([await titles(), await focused()]).to.deep.equal([["Eggs", "Tea"], "Tea"]);
  });

  for (const colorScheme of ["light", "dark"]) {
    it(`passes axe-core with rows, an editor and a notice, in ${colorScheme}`, async () => {
      page = await openExample("todos/", { colorScheme });
      await store("{");
      await page.reload();
      await add("Eggs", "Toast", "Tea");
      await box("Eggs").check();
      await button("Edit Tea").press("Enter");
      await expectAccessible(page);
    });
  }

  it("keeps a long title within 360 px", async () => {
    needsPhoneWidth();
    await page.setViewportSize({ width: 360, height: 740 });
    await add("W".repeat(60));
    await box("Mark all").press("Space");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(360);
  });

  describe("editing", () => {
    const openers = {
      "a double click": () => page.getByText("Toast", { exact: true }).dblclick(),
      "the keyboard": () => button("Edit Toast").press("Enter"),
    };
    beforeEach(() => add("Eggs", "Toast"));

    async function retype(text) {
      await button("Edit Toast").press("Space");
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.press("Backspace");
      await page.keyboard.type(text);
    }

    for (const [way, open] of Object.entries(openers)) {
      it(`starts by ${way}, hides the row's controls, and saves on Enter`, async () => {
        await open();
        expect(await page.isVisible(".editing .view")).to.equal(false);
        expect(await page.locator(".editing > input.edit:focus").count()).to.equal(1);
        await page.keyboard.type(" and jam  \n");
        expect([await titles(), await focused()]).to.deep.equal([
          ["Eggs", "Toast and jam"],
          "Edit Toast and jam",
        ]);
      });
    }

    it("saves on blur, and lets the click that caused it through", async () => {
      await retype(" Tea ");
      await box("Eggs").click();
      expect([await titles(), await completed(), await focused()]).to.deep.equal([
        ["Eggs", "Tea"],
        ["Eggs"],
        "Eggs",
      ]);
    });

    it("saves on Tab, which moves on", async () => {
      await retype("Tea");
      await page.keyboard.press("Tab");
      expect([await titles(), await page.locator(":focus").allTextContents()]).to.deep.equal([
        ["Eggs", "Tea"],
        ["All"],
      ]);
    });

    it("saves when another todo is double-clicked, and edits that one", async () => {
      await retype("Tea");
      await page.getByText("Eggs", { exact: true }).dblclick();
      await page.keyboard.type("!\n");
      expect(await titles()).to.deep.equal(["Eggs!", "Tea"]);
    });

    it("discards on Escape, for good", async () => {
      await retype("Tea");
      await page.keyboard.press("Escape");
      expect([await titles(), await focused()]).to.deep.equal([["Eggs", "Toast"], "Edit Toast"]);
      await page.keyboard.press("Enter");
      expect(await page.getByLabel("Title").inputValue()).to.equal("Toast");
    });

    it("deletes the todo when a blank edit is entered", async () => {
      await retype("  \n");
      expect([await titles(), await focused()]).to.deep.equal([["Eggs"], "New todo"]);
    });

    it("deletes the todo when an empty edit is left", async () => {
      await retype("");
      await page.keyboard.press("Tab");
      expect(await titles()).to.deep.equal(["Eggs"]);
    });

    it("is not stored", async () => {
      await retype("Tea");
      expect(await stored())
        .to.include("Toast")
        .and.not.include("Tea");
      await page.reload();
      expect(await page.locator(".todo-list label").count()).to.equal(2);
    });
  });

  describe("routing", () => {
    beforeEach(async () => {
      await add("Eggs", "Toast", "Tea");
      await box("Toast").press("Space");
    });

    it("filters by the links, and follows Back and a reload", async () => {
      await follow("Active");
      expect(await titles()).to.deep.equal(["Eggs", "Tea"]);
      await follow("Completed");
      expect(await titles()).to.deep.equal(["Toast"]);
      await page.goBack();
      await filterIs("Active");
      await page.reload();
      expect(await titles()).to.deep.equal(["Eggs", "Tea"]);
      await follow("All");
      expect(await titles()).to.deep.equal(["Eggs", "Toast", "Tea"]);
    });

    it("hides a todo that leaves the filter", async () => {
      await follow("Active");
      await box("Eggs").press("Space");
      expect([await titles(), await left()]).to.deep.equal([["Tea"], "1 item left"]);
    });

    it("saves an edit whose todo Back is about to hide", async () => {
      await follow("Completed");
      await follow("All");
      await button("Edit Eggs").press("Enter");
      await page.keyboard.type("!");
      await page.goBack();
      await filterIs("Completed");
      await follow("All");
      expect(await titles()).to.deep.equal(["Eggs!", "Toast", "Tea"]);
    });

    it("shows all for an unknown route", async () => {
      await follow("Active");
      await page.evaluate(() => (location.hash = "#/constructor"));
      await filterIs("All");
      expect(await titles()).to.have.length(3);
    });
  });

  describe("storage", () => {
    const fill = () =>
      page.evaluate(() => {
        for (let size = 2 ** 23; size >= 1; size /= 2) {
          try {
            localStorage.setItem(`filler ${size}`, "x".repeat(size));
          } catch {
            // Too much: try half.
          }
        }
      });

    const makeRoom = () => page.evaluate(() => localStorage.removeItem(`filler ${2 ** 22}`));

    // Another document of the same origin raises the same event as another tab does.
    const storeElsewhere = (text) =>
      page.evaluate(
        ([key, text]) =>
          new Promise((resolve) => {
            addEventListener("storage", () => resolve(), { once: true });
            document.body
              .appendChild(document.createElement("iframe"))
              .contentWindow.localStorage.setItem(key, text);
          }),
        [key, text],
      );
    const tea = { id: "t", title: "Tea", completed: false };

    it("keeps the todos over a reload", async () => {
      await add("Eggs", "Toast");
      await box("Toast").press("Space");
      await page.reload();
      expect([await titles(), await completed()]).to.deep.equal([["Eggs", "Toast"], ["Toast"]]);
      expect(JSON.parse(await stored())[0]).to.have.keys("id", "title", "completed");
    });

    for (const damaged of ['[{"id":', "", "null", "[null]", '[{"id":"a"}]', JSON.stringify([tea, tea])]) {
      it(`works, and replaces the stored '${damaged}' only when asked`, async () => {
        await store(damaged);
        await page.reload();
        await add("Eggs");
        expect([await titles(), await stored()]).to.deep.equal([["Eggs"], damaged]);
        expect(await notice()).to.include("damaged");
        await button("Replace it").press("Enter");
        expect([JSON.parse(await stored())[0].title, await notice()]).to.deep.equal(["Eggs", ""]);
      });
    }

    it("works without storage, and says so", async () => {
      await page.addInitScript(() =>
        Object.defineProperty(window, "localStorage", {
          get() {
            throw new DOMException("Denied", "SecurityError");
          },
        }),
      );
      await page.reload();
      await add("Eggs");
      expect(await titles()).to.deep.equal(["Eggs"]);
      expect(await notice()).to.include("no storage");
    });

    it("says when storage is full, and saves everything once there is room", async () => {
      await add("Eggs");
      await fill();
      await add("Toast");
      expect(await notice()).to.include("not saved");
      await makeRoom();
      await add("Tea");
      expect(await notice()).to.equal("");
      await page.reload();
      expect(await titles()).to.deep.equal(["Eggs", "Toast", "Tea"]);
    });

    it("takes in what another tab stores", async () => {
      await storeElsewhere(JSON.stringify([tea]));
      await add("Eggs");
      expect(JSON.parse(await stored()).map(({ title }) => title)).to.deep.equal(["Tea", "Eggs"]);
    });

    it("loses neither list when another tab stores one while this one is unsaved", async () => {
      await fill();
      await add("Eggs");
      await makeRoom();
      await storeElsewhere(JSON.stringify([tea]));
      await add("Toast");
      expect([await titles(), JSON.parse(await stored())]).to.deep.equal([["Eggs", "Toast"], [tea]]);
      expect(await notice()).to.include("another tab");
    });
  });
});
