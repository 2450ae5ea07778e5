/* global Model, createForm, keyed, mount, count, itemsOf, m, radios, root, times */
import { expect } from "chai";
import { stepsOf } from "./page-steps.js";

const jobs = {
  "mounting rows of radios": () => {
    root.innerHTML = `<template data-bind="each: m.items; key: id">${radios("size", `data-bind="value: size"`)}</template>`;
    return () => {
      mount(root, { m });
      return count("[value=s]:checked");
    };
  },

  "changing every radio in rows that each have a form": () => {
    const row = `<form>${radios("size", `data-bind="value: size"`)}</form>`;
    root.innerHTML = `<template data-bind="each: m.items; key: id">${row}</template>`;
    mount(root, { m });
    return () => {
      m.set({ items: itemsOf("m") });
      return count("[value=m]:checked");
    };
  },

  "mounting fieldsets of radios": () => {
    const fieldset = (i) => `<fieldset data-bind="value: m.items.${i}.size">${radios(`size${i}`)}</fieldset>`;
    root.innerHTML = times(fieldset).join("");
    return () => {
      mount(root, { m });
      return count("[value=s]:checked");
    };
  },

  "mounting siblings": () => {
    root.innerHTML = times((i) => `<b data-bind="text: m.items.${i}.size"></b>`).join(" ");
    return () => {
      mount(root, { m });
      return count("b:not(:empty)");
    };
  },

  "resetting a list of checkboxes": () => {
    root.innerHTML = `<form>${times((i) => `<input type="checkbox" name="tags" value="${i}">`).join("")}</form>`;
    const model = Model({ tags: times(String) });
    Rasher.bindForm(root.firstChild, model);
    return () => {
      const ticked = count(":checked");
      root.firstChild.reset();
      return ticked - model.get().tags.length;
    };
  },

  "finding which rows are dirty": () => {
    const form = createForm(m);
    const rows = keyed(m.lens("items"), (item) => item.id);
    rows.onValue(() => {});
    const flags = rows.get().map((row) => form.field(row).dirty);
    m.set({ items: itemsOf("m") });
    return () => flags.filter((dirty) => dirty.get()).length;
  },

  "setting an error in each row of a Map": () => {
    const model = Model({ items: new Map(times((id) => [id, { id }])) });
    const form = createForm(model);
    keyed(model.lens("items")).onValue(() => {});
    return () => {
      form.setErrors(times((id) => ({ path: `items.${id}.id`, message: "Taken." })));
      return form.errors.get().length;
    };
  },

  "changing bound lenses that each have an operator": () => {
    const sizes = times((i) => m.lens(["items", i, "size"]));
    let changes = 0;
    for (const size of sizes) {
      size.bind(Model("s"));
      size.changes().onValue(() => changes++);
    }
    return () => {
      m.set({ items: itemsOf("m") });
      return changes;
    };
  },

  "adding a source to each lens": () => {
    const bus = new Bacon.Bus();
    const sizes = times((i) => m.lens(["items", i, "size"]));
    let changes = 0;
    return () => {
      for (const size of sizes) {
        size.addSource(bus.map((value) => value));
        size.changes().onValue(() => changes++);
      }
      bus.push("m");
      return changes;
    };
  },
};

describe("the steps of a job in a page of ten times the size", () => {
  for (const [name, prepare] of Object.entries(jobs)) {
    it(`grow linearly: ${name}`, async () => {
      const [small, large] = [await stepsOf(prepare, 40), await stepsOf(prepare, 400)];
      expect(large / small).to.be.within(5, 12);
    });
  }
});
