import { expect } from "chai";
import {
  heard,
  leave,
  modelValue,
  openBound,
  openControl,
  press,
  retype,
  setModel,
  shown,
  stopClock,
  textControls,
} from "../../support/bound-control.js";
import { engine, segments, skipIn } from "../../support/engine.js";

const inputs = (type) =>
  ["a", "b", "c"].map((value) => `<input class="bound" type="${type}" name="n" value="${value}">`).join("");
const options = "<option>a</option><option>b</option><option>c</option>";
const keys = (text) => async (page) => {
  await page.focus(".bound");
  await page.keyboard.type(text);
};
const key = (name) => (page) => page.press(".bound", name);
const input = (type) => ({ name: `a ${type} input`, markup: `<input class="bound" type="${type}">` });

// `first` is bound, `edit` turns it into `edited`, and `untouched` is what the bare markup gives.
const rows = [
  ...textControls.map((control) => ({
    ...control,
    first: "one",
    edit: (page) => retype(page, "two"),
    edited: "two",
  })),
  {
    ...input("number"),
    first: 1,
    edit: (page) => retype(page, "2.5"),
    edited: 2.5,
    untouched: null,
    show: String,
  },
  {
    ...input("range"),
    first: 10,
    edit: key("ArrowRight"),
    edited: 11,
    untouched: 50,
    empty: "50",
    show: String,
  },
  // Its picker is a window of the browser, which no key press reaches.
  {
    ...input("color"),
    first: "#ff0000",
    edit: (page) => page.fill(".bound", "#00ff00"),
    edited: "#00ff00",
    untouched: "#000000",
    empty: "#000000",
  },
  { ...input("date"), first: "2020-01-31", edit: keys(segments("12/24/2024")), edited: "2024-12-24" },
  { ...input("time"), first: "08:00", edit: keys(engine === "webkit" ? "21:30" : "0930P"), edited: "21:30" },
  { ...input("datetime-local"), first: "2020-01-15T08:00", edit: key("ArrowUp"), edited: "2020-02-15T08:00" },
  // Both segments go up, because browsers differ in their order.
  {
    ...input("month"),
    first: "2020-01",
    edit: async (page) => {
      if (engine === "firefox") return retype(page, "2021-02");
      await page.focus(".bound");
      await press(page, "ArrowUp", "ArrowRight", "ArrowUp");
    },
    edited: "2021-02",
  },
  {
    ...input("week"),
    first: "2020-W01",
    edit: (page) => {
      skipIn({ webkit: "WebKitGTK draws a week input with no segments to type in." });
      return engine === "firefox" ? retype(page, "2020-W33") : keys("33")(page);
    },
    edited: "2020-W33",
  },
  {
    ...input("checkbox"),
    first: true,
    edit: (page) => page.click(".bound"),
    edited: false,
    untouched: false,
    empty: [],
    show: (on) => (on ? ["on"] : []),
  },
  {
    name: "a list of checkboxes",
    markup: inputs("checkbox"),
    first: ["a"],
    edit: (page) => page.click("[value=c]"),
    edited: ["a", "c"],
    untouched: [],
    empty: [],
  },
  {
    name: "a list of radios",
    markup: inputs("radio"),
    first: "b",
    edit: (page) => page.click("[value=c]"),
    edited: "c",
    untouched: null,
    empty: [],
    show: Array.of,
  },
  {
    name: "a select",
    markup: `<select class="bound">${options}</select>`,
    first: "b",
    edit: key("ArrowDown"),
    edited: "c",
    untouched: "a",
    empty: [],
    show: Array.of,
  },
  {
    name: "a multiple select",
    markup: `<select class="bound" multiple>${options}</select>`,
    first: ["a"],
    edit: (page) => {
      skipIn({ webkit: "Its driver cannot click an option of a list with a key held." });
      return page.click("option:last-child", { modifiers: ["ControlOrMeta"] });
    },
    edited: ["a", "c"],
    untouched: [],
    empty: [],
  },
];

for (const {
  name,
  markup,
  first,
  edit,
  edited,
  untouched = "",
  empty = "",
  show = (value) => value,
} of rows) {
  describe(`Binding ${name}`, () => {
    it("goes both ways, shows null and undefined as empty, and stops when unbound", async () => {
      const page = await openBound(markup, first);
      expect(await shown(page)).to.eql(show(first));
      await edit(page);
      expect(await modelValue(page)).to.eql(edited);
      for (const nothing of [null, undefined]) {
        await setModel(page, first);
        expect(await shown(page)).to.eql(show(first));
        await setModel(page, nothing);
        await page.focus(".bound");
        await leave(page);
        expect([await shown(page), await modelValue(page)]).to.eql([empty, nothing]);
      }
      await setModel(page, first);
      await page.evaluate(() => window.unbind());
      await edit(page);
      expect(await modelValue(page)).to.eql(first);
      await setModel(page, null);
      expect(await shown(page)).to.eql(show(edited));
    });

    it("gives the control's value to a model that has none", async () => {
      const page = await openControl(markup);
      const values = await page.evaluate(() =>
        [Rasher.Model(), Rasher.Model(undefined), Rasher.Model({}).lens("a.b")].map((model) => {
          window.bind(model);
          window.unbind();
          return model.get();
        }),
      );
      expect(values).to.eql([untouched, untouched, untouched]);
    });

    it("takes back an edit that the model refuses without emitting", async () => {
      const page = await openControl(
        markup,
        (first) => window.bind(window.normalising(first, (_, old) => old)),
        first,
      );
      await edit(page);
      await leave(page);
      expect([await shown(page), await heard(page)]).to.eql([show(first), []]);
    });

    it("debounces, and writes once", async () => {
      const page = await openBound(markup, first, { debounce: 300 });
      await stopClock(page);
      await edit(page);
      await page.clock.runFor(299);
      expect(await heard(page)).to.eql([]);
      await page.clock.runFor(1);
      await leave(page);
      expect(await heard(page)).to.eql([edited]);
    });

    it("adopts early input with keepEarlyInput, and only then", async () => {
      const page = await openBound(markup, first);
      const rebind = (value, options) =>
        page.evaluate(([value, options]) => window.bind(Rasher.Model(value), options), [value, options]);
      await page.evaluate(() => window.unbind());
      await edit(page);
      // An unticked checkbox is as the markup gave it.
      const early = edited === false ? first : edited;
      await rebind(first, { keepEarlyInput: true });
      expect([await modelValue(page), await shown(page)]).to.eql([early, show(early)]);
      await page.evaluate(() => window.unbind());
      await rebind(first);
      expect(await shown(page)).to.eql(show(first));
    });

    it("lets the model win with keepEarlyInput when nothing was entered", async () => {
      const page = await openBound(markup, first, { keepEarlyInput: true });
      expect([await modelValue(page), await shown(page)]).to.eql([first, show(first)]);
    });
  });
}
