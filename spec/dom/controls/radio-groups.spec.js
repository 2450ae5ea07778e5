/* global first, form */
import { expect } from "chai";
import { openPage } from "../../support/browser.js";

const radio = (attributes) => `<input id="other" value="b" ${attributes}>`;

/** Binds one radio, changes the page and chooses the other radio's value, all in one script. */
async function checkedAfter(other, change) {
  const page = await openPage(
    `<form id="form"><input id="first" type="radio" name="size" value="a"></form><div id="aside"></div>`,
  );
  const handle = await page.evaluateHandle(`(${change})`);
  return handle.evaluate((change, other) => {
    form.insertAdjacentHTML("beforeend", other);
    let element = document.querySelector("#other");
    window.model = Rasher.Model("a");
    Rasher.bindControl(first, model);
    element = change(element) ?? element;
    model.set("b");
    return [first.checked, element.checked];
  }, other);
}

describe("The group of a radio that is bound alone", () => {
  const joining = {
    "is inserted": [
      "",
      () => {
        form.insertAdjacentHTML("beforeend", `text <p><input type="radio" name="size" value="b"></p>`);
        return form.querySelector("p input");
      },
    ],
    "is renamed": [radio(`type="radio" name="colour"`), (other) => void (other.name = "size")],
    "becomes a radio": [radio(`type="checkbox" name="size"`), (other) => void (other.type = "radio")],
    "is given the form": [
      radio(`type="radio" name="size" form="none"`),
      (other) => other.setAttribute("form", "form"),
    ],
    "names the id that the form is given": [
      radio(`type="radio" name="size" form="later"`) + `<input name="id">`,
      () => form.setAttribute("id", "later"),
    ],
    "has lost its form too": [
      radio(`type="radio" name="size" form="form"`),
      () => {
        document.querySelector("#aside").append(first);
        form.id = "gone";
      },
    ],
  };
  for (const [how, [other, change]] of Object.entries(joining)) {
    it(`at once includes one that ${how}`, async () => {
      expect(await checkedAfter(other, change)).to.eql([false, true]);
    });
  }

  const leaving = {
    "is removed": (other) => other.remove(),
    "is renamed": (other) => void (other.name = "colour"),
    "becomes a checkbox": (other) => void (other.type = "checkbox"),
    "leaves the form": (other) => document.querySelector("#aside").append(other),
  };
  for (const [how, change] of Object.entries(leaving)) {
    it(`at once leaves out one that ${how}`, async () => {
      expect(await checkedAfter(radio(`type="radio" name="size"`), change)).to.eql([false, false]);
    });
  }
});
