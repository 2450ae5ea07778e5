import { expect } from "chai";
import { openPage, serve } from "../support/browser.js";
import { engine, skipIn } from "../support/engine.js";
import { append, modelOf, named, nextTask } from "./bound-form.js";

/** When the page's script binds. A late one waits for `comeBack`. */
const SCRIPTS = {
  inline: `<script>start()</script>`,
  deferred: `<script type="module">start()</script>`,
  late: "",
};

/**
 * Opens a page that binds `model` on each load, by running `bind`. The model starts from `value`, or from what
 * `setNewer` has given since.
 */
async function open(body, value, bind, { script = "inline", cached = false, head = "" } = {}) {
  serve("/spec-away.html", { body: "<!doctype html><title>Away</title>" });
  const page = await openPage(`${body}${SCRIPTS[script]}`, {
    headers: { "cache-control": "no-cache" },
    head: `${head}<script>
      function start() {
        window.model ??= Rasher.Model(JSON.parse(localStorage.getItem("newer")) ?? ${JSON.stringify(value)});
        window.unbind ??= (${bind})(window.model);
      }
      addEventListener("pageshow", (event) => (window.shown = event.persisted ? "cached" : "loaded"));
      // This keeps a page out of Firefox's page cache. With no-store it would restore nothing.
      ${!cached && engine === "firefox" ? `addEventListener("unload", () => {});` : ""}
    </script>`,
  });
  await page.evaluate(() => window.start());
  return page;
}

const setNewer = (page, value) =>
  page.evaluate((value) => localStorage.setItem("newer", JSON.stringify(value)), value);

async function arrive(page, travel) {
  await page.evaluate(() => (window.shown = undefined));
  await travel();
  await page.waitForFunction(() => window.shown);
  await nextTask(page);
}

async function leave(page, step = 0) {
  await page.goto(`${await page.evaluate(() => location.origin)}/spec-away.html?${step}`);
}

/** Goes Back to the page, and checks whether it came from the page cache. */
async function comeBack(page, how = "loaded") {
  // WebKit drops a page from its cache only to make room for others.
  const steps = engine === "webkit" && how === "loaded" ? 3 : 1;
  await arrive(page, async () => {
    for (let step = 0; step < steps; step++) await leave(page, step);
    for (let step = 0; step < steps; step++) await page.goBack();
  });
  expect(await page.evaluate(() => window.shown)).to.equal(how);
  await page.evaluate(() => window.start());
}

async function reload(page) {
  await arrive(page, () => page.reload());
  await page.evaluate(() => window.start());
}

const bindForm = (model) => Rasher.bindForm(document.forms[0], model);
const bindEarly = (model) => Rasher.bindForm(document.forms[0], model, { keepEarlyInput: true });
const mount = (model) => Rasher.mount(document.body, { model });

const formData = (page) => page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])));
const texts = (page) =>
  page.evaluate(() => [...document.querySelectorAll("input")].map(({ value }) => value));

const CONTROLS = `<input name="text"><textarea name="area"></textarea><input name="number" type="number">
  <input name="range" type="range"><input name="date" type="date"><input name="box" type="checkbox">
  <input name="radio" type="radio" value="a"><input name="radio" type="radio" value="b">
  <input name="radio" type="radio" value="c"><select name="size"><option>1<option>2<option>3</select>
  <input name="token" type="hidden"><input name="secret" type="password"><input name="off" autocomplete="off">`;
const FORM = `<form>${CONTROLS}</form>`;

const valueOf = (text, number, date, box, radio) => ({
  ...Object.fromEntries(["text", "area", "token", "secret", "off"].map((name) => [name, text])),
  ...{ number, range: number, size: number, date, box, radio },
});
const OLD = valueOf("old", 2, "2020-02-02", true, "a");
const NEWER = valueOf("newer", 1, "2021-01-01", false, "c");

async function expectEverywhere(page, value) {
  expect(await modelOf(page)).to.eql(value);
  const { box, ...rest } = value;
  const shown = Object.entries(rest).map(([name, each]) => [name, String(each)]);
  expect(await formData(page)).to.eql({ ...Object.fromEntries(shown), ...(box && { box: "on" }) });
}

/** Edits each control that a browser restores, and gives what that makes of `OLD`. */
async function editAll(page) {
  await append(named(page, "text"), "!");
  await append(named(page, "area"), "?");
  await named(page, "number").press("ArrowUp");
  await named(page, "range").press("ArrowUp");
  await named(page, "date").press("ArrowUp");
  await named(page, "box").click();
  await page.click("[value=b]");
  await named(page, "size").press("ArrowDown");
  const edits = {
    text: "old!",
    area: "old?",
    number: 3,
    range: 3,
    date: "2020-03-02",
    box: false,
    radio: "b",
    size: 3,
  };
  expect(await modelOf(page)).to.eql({ ...OLD, ...edits });
  return edits;
}

const needsRestore = () =>
  skipIn({ webkit: "It restores nothing to a page that has dropped out of its cache." });

describe("A page that is loaded again", () => {
  for (const script of Object.keys(SCRIPTS)) {
    describe(`and bound by a script that is ${script}`, () => {
      it("adopts on Back what the user entered, time after time", async () => {
        needsRestore();
        const page = await open(FORM, OLD, bindForm, { script });
        const edits = await editAll(page);
        await setNewer(page, { ...NEWER, box: true });
        for (let round = 0; round < 2; round++) {
          await comeBack(page);
          await expectEverywhere(page, { ...NEWER, ...edits });
        }
      });

      for (const [way, travel] of Object.entries({ Back: comeBack, reload })) {
        it(`keeps a newer model on ${way} where the user entered nothing, even with keepEarlyInput`, async () => {
          const page = await open(FORM, OLD, bindEarly, { script });
          await setNewer(page, NEWER);
          await travel(page);
          await expectEverywhere(page, NEWER);
        });
      }
    });
  }

  it("adopts an entry on reload only where the browser restores it", async () => {
    const page = await open(FORM, OLD, bindForm);
    await append(named(page, "text"), "!");
    await setNewer(page, NEWER);
    await reload(page);
    await expectEverywhere(page, { ...NEWER, text: engine === "firefox" ? "old!" : "newer" });
  });

  it("keeps what the user enters after a reload and before the script, with keepEarlyInput", async () => {
    const page = await open(FORM, OLD, bindEarly, { script: "late" });
    await setNewer(page, { ...NEWER, radio: "a" });
    await arrive(page, () => page.reload());
    await page.click("[value=b]");
    for (const name of ["text", "area"]) {
      await named(page, name).press("Control+a");
      await named(page, name).pressSequentially("early");
    }
    await page.evaluate(() => window.start());
    await expectEverywhere(page, { ...NEWER, radio: "b", text: "early", area: "early" });
  });

  it("adopts text that the user had cleared, and an edit that was waiting", async () => {
    needsRestore();
    const page = await open(`<form><input name="a"><input name="b"></form>`, { a: "x", b: "y" }, (model) =>
      Rasher.bindForm(document.forms[0], model, { debounce: 1e6 }),
    );
    await named(page, "a").press("End");
    await named(page, "a").press("Backspace");
    await append(named(page, "b"), "z");
    await comeBack(page);
    expect([await modelOf(page), await texts(page)]).to.eql([{ a: "", b: "yz" }, ["", "yz"]]);
  });

  it("keeps the model where an entry was undone or replaced", async () => {
    const page = await open(FORM, OLD, bindForm);
    await append(named(page, "text"), "!");
    await named(page, "text").press("Backspace");
    await append(named(page, "area"), "!");
    await page.evaluate(() => window.model.lens("area").set("assigned"));
    await setNewer(page, NEWER);
    await comeBack(page);
    await expectEverywhere(page, NEWER);
  });

  it("adopts the choice among radios that are bound one by one", async () => {
    needsRestore();
    const radios = [..."abc"].map(
      (value) => `<input type="radio" name="r" value="${value}" data-bind="value: model">`,
    );
    const page = await open(`<form>${radios.join("")}</form>`, "a", mount);
    await page.click("[value=b]");
    await comeBack(page);
    expect([await modelOf(page), await formData(page)]).to.eql(["b", { r: "b" }]);
  });

  it("counts an adopted entry as an edit of a field that the model lacked", async () => {
    needsRestore();
    const page = await open(`<form><input name="a"><input name="b" value="markup"></form>`, {}, (model) =>
      Rasher.bindForm(document.forms[0], (window.state = Rasher.createForm(model))),
    );
    await append(named(page, "a"), "x");
    await comeBack(page);
    expect(await modelOf(page)).to.eql({ a: "x", b: "markup" });
    expect(await page.evaluate(() => ["a", "b"].map((name) => window.state.field(name).dirty.get()))).to.eql([
      true,
      false,
    ]);
  });

  it("keeps the model when storage is blocked", async () => {
    const head = `<script>
      Object.defineProperty(window, "sessionStorage", { get() { throw new DOMException("Blocked", "SecurityError"); } });
    </script>`;
    const page = await open(FORM, OLD, bindForm, { head });
    await append(named(page, "text"), "!");
    await comeBack(page);
    await expectEverywhere(page, OLD);
  });

  it("has stored no text, and nothing at all for a password", async () => {
    const page = await open(FORM, OLD, bindForm);
    const storedWhileAway = async () => {
      await leave(page);
      // The page that was left may hear of it after the next one has loaded.
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));
      return page.evaluate(() => Object.values(sessionStorage).join());
    };
    await append(named(page, "secret"), "word");
    expect(await storedWhileAway()).to.equal("");
    await page.goBack();
    await append(named(page, "text"), "word");
    expect(await storedWhileAway()).to.match(/^{"keys":\["text"\],"marks":{"\d+":\d+}}$/);
  });
});

describe("Rows in a page that Back loads again", () => {
  const rows = [
    { id: 1, note: "" },
    { id: 2, note: "" },
  ];
  const list = (key) =>
    `<form><template data-bind="each: model${key}"><input data-bind="value: note"></template></form>`;
  const input = (page, index) => page.locator("input").nth(index);
  const change = {
    reversed: (page) => page.evaluate(() => window.model.modify((rows) => rows.toReversed())),
    added: (page) => page.evaluate(() => window.model.modify((rows) => [{ id: 3, note: "" }, ...rows])),
    removed: (page) => page.evaluate(() => window.model.modify((rows) => rows.slice(1))),
  };
  const kinds = {
    "keyed rows": [list("; key: id"), mount],
    "rows without a key": [list(""), mount],
    "rows named by index": [`<form><input name="[0].note"><input name="[1].note"></form>`, bindForm],
  };

  for (const [kind, [body, bind]] of Object.entries(kinds)) {
    for (const [how, rearrange] of Object.entries(change)) {
      it(`get no other row's entry when ${kind} were ${how}`, async () => {
        const page = await open(body, rows, bind);
        await rearrange(page);
        await append(input(page, 0), "typed");
        await comeBack(page);
        expect([await modelOf(page), await texts(page)]).to.eql([rows, ["", ""]]);
      });
    }

    it(`keep their own values when ${kind} were reversed`, async () => {
      const filled = rows.map(({ id }) => ({ id, note: `note ${id}` }));
      const page = await open(body, filled, bind);
      await change.reversed(page);
      await comeBack(page);
      expect([await modelOf(page), await texts(page)]).to.eql([filled, ["note 1", "note 2"]]);
    });

    it(`get their own entries when ${kind} stayed in place`, async () => {
      needsRestore();
      if (bind === mount) skipIn({ firefox: "It restores no control that a script has created." });
      const page = await open(body, rows, bind);
      await append(input(page, 0), "one");
      await append(input(page, 1), "two");
      await comeBack(page);
      expect((await modelOf(page)).map(({ note }) => note)).to.eql(["one", "two"]);
      expect(await texts(page)).to.eql(["one", "two"]);
    });
  }

  for (const script of Object.keys(SCRIPTS)) {
    it(`give no entry of a closed branch to the control after it, with a script that is ${script}`, async () => {
      const value = { open: false, inner: "", outer: "" };
      const page = await open(
        `<form><template data-bind="if: model.open"><input data-bind="value: model.inner"></template>
         <input data-bind="value: model.outer"></form>`,
        value,
        mount,
        { script },
      );
      await page.evaluate(() => window.model.lens("open").set(true));
      await append(input(page, 0), "inner");
      await comeBack(page);
      expect([await modelOf(page), await texts(page)]).to.eql([value, [""]]);
    });
  }

  it("give no entry to another record that `with` shows in the same place", async () => {
    const body = `<form><template data-bind="with: model"><input data-bind="value: note"></template></form>`;
    const page = await open(body, rows[0], mount);
    await page.evaluate((row) => window.model.set(row), rows[1]);
    await append(input(page, 0), "typed");
    await comeBack(page);
    expect([await modelOf(page), await texts(page)]).to.eql([rows[0], [""]]);
  });
});

describe("A page that comes back from the page cache", () => {
  for (const form of ["<form>", `<form autocomplete="off">`]) {
    it(`keeps the model, and shows it in each control of a ${form}`, async () => {
      skipIn({ chromium: "Playwright switches the page cache off." });
      const page = await open(`${form}${CONTROLS}</form>`, OLD, bindForm, { cached: true });
      const edits = await editAll(page);
      await append(named(page, "secret"), "!");
      await comeBack(page, "cached");
      // WebKit empties controls a moment later.
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)));
      await expectEverywhere(page, { ...OLD, ...edits, secret: "old!" });
    });
  }

  it("shows again an edit that is waiting, in a control that the browser has emptied", async () => {
    const page = await open(`<form><input name="a"></form>`, { a: "x" }, (model) =>
      Rasher.bindForm(document.forms[0], model, { debounce: 1e6 }),
    );
    await append(named(page, "a"), "y");
    await page.evaluate(() => {
      dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true }));
      document.querySelector("input").value = "";
    });
    await nextTask(page);
    expect([await modelOf(page), await texts(page)]).to.eql([{ a: "x" }, ["xy"]]);
  });
});
