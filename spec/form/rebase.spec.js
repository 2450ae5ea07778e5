import { expect } from "chai";
import { keyed, Model } from "rasher";
import { createForm } from "rasher/form";
import { valuesOf } from "../model/recording.js";
import { answeredByHand, settled } from "./answers.js";
import { errorPaths } from "./error-paths.js";
import { inFailedBatch } from "./failed-batch.js";

const byId = ({ id }) => id;
/** "a1 b2" is two rows with the ids a and b. */
const linesOf = (text) => (text.match(/\S+/g) ?? []).map(([id, qty]) => ({ id, qty: +qty }));
const invoice = (changes) => ({ name: "ann", note: "", tags: ["x"], lines: linesOf("a1 b1"), ...changes });

describe("form.dirtyPaths", () => {
  for (const [what, before, after, expected] of [
    [
      "the fields of a replaced object",
      { length: 1, b: { c: 1 } },
      { length: 2, b: { c: 2 } },
      ["x.length", "x.b.c"],
    ],
    ["keys that have come or gone", { a: 1 }, { b: 1 }, ["x.b", "x.a"]],
    ["an item of a list", [1, 1], [1, 2], ["x.1"]],
    ["a list without keys that has another length", [1], [2, 2], ["x"]],
    ["an entry of a Map", new Map([["a", { n: 1 }]]), new Map([["a", { n: 2 }]]), ["x.a.n"]],
    ["a Date", new Date(1), new Date(2), ["x"]],
  ]) {
    it(`names ${what}`, () => {
      const form = createForm(Model({ outer: { x: before } }));
      form.model.set({ outer: { x: after } });
      expect(form.dirtyPaths.get()).to.eql(expected.map((path) => `outer.${path}`));
    });
  }

  it("follows a list that grows back to its length", () => {
    const form = createForm(Model([1, 1]), { validate: { "*": () => {} } });
    const seen = valuesOf(form.dirtyPaths);
    form.model.set([1]);
    form.field(1).model.set(2);
    expect(seen).to.eql([[], [""], ["1"]]);
  });
});

describe("form.rebase", () => {
  let form, save;
  const edit = (path, value) => form.field(path).model.set(value);
  beforeEach(() => {
    save = answeredByHand();
    form = createForm(Model(invoice()), {
      keys: { lines: byId },
      validate: { note: (note) => note === "bad" && "bad" },
      onSubmit: save,
    });
  });

  it("takes what the user has not changed, and keeps what they have, with its state", () => {
    edit("note", "bad");
    form.field("note").touched.set(true);
    const shown = valuesOf(form.field("note").shownErrors);
    expect(form.rebase(invoice({ name: "bo" }))).to.eql([]);
    expect(form.model.get()).to.eql(invoice({ name: "bo", note: "bad" }));
    expect([form.baseline.get(), form.dirtyPaths.get(), shown]).to.eql([
      invoice({ name: "bo" }),
      ["note"],
      [["bad"]],
    ]);
    form.reset();
    expect(form.model.get()).to.eql(invoice({ name: "bo" }));
  });

  it("changes nothing for equal data", () => {
    edit("lines.0.qty", 2);
    const seen = [form.model, form.baseline, form.dirtyPaths].map((model) => valuesOf(model));
    form.rebase(invoice());
    expect(seen.map(({ length }) => length)).to.eql([1, 1, 1]);
  });

  it("keeps the identity of the parts that are equal", () => {
    const { tags, lines } = form.model.get();
    form.rebase(invoice({ lines: linesOf("b1 a2") }));
    expect(form.model.get().tags).to.equal(tags);
    expect(form.model.get().lines[0]).to.equal(lines[1]);
  });

  it("returns the conflicts, in which a list without keys is one value", () => {
    edit("name", "cy");
    edit("note", "same");
    edit("tags.0", "y");
    expect(form.rebase(invoice({ name: "bo", note: "same", tags: ["x", "z"] }))).to.eql([
      { path: "name", mine: "cy", theirs: "bo" },
      { path: "tags", mine: ["y"], theirs: ["x", "z"] },
    ]);
    expect(form.dirtyPaths.get()).to.eql(["name", "tags"]);
  });

  for (const [what, mine, theirs, merged, conflicts = []] of [
    ["edits in different rows", "a2 b1", "a1 b3", "a2 b3"],
    ["additions on both sides", "a1 c1 b1", "d1 a1 b1", "d1 a1 c1 b1"],
    ["removals on both sides", "a1", "b1", ""],
    ["their move with my edit", "a2 b1", "b1 a1", "b1 a2"],
    ["my move with their edit", "b1 a1", "a3 b1", "b1 a3"],
    ["a conflict in a row that moves", "a2 b1", "b1 a3", "b1 a2", ["lines.1.qty"]],
    ["my edit of a row that they removed", "a2 b1", "b1", "a2 b1", ["lines.0"]],
    ["their edit of a row that I removed", "b1", "a3 b1", "b1", ["lines.0"]],
    ["new rows that have no key of their own yet", "a1 b1 _1 _2", "a3 b1", "a3 b1 _1 _2"],
    ["a list in which both sides repeat a key as one value", "a1 a2", "a3 b1", "a1 a2", ["lines"]],
  ]) {
    it(`merges ${what}`, () => {
      edit("lines", linesOf(mine));
      const paths = form.rebase(invoice({ lines: linesOf(theirs) })).map(({ path }) => path);
      expect([form.model.get().lines, paths]).to.eql([linesOf(merged), conflicts]);
    });
  }

  it("takes the keys of a row that the form has been shown, and those of a Map", () => {
    const value = (text) => ({
      lines: linesOf(text),
      map: new Map(linesOf(text).map(({ id, qty }) => [id, qty])),
    });
    form = createForm(Model(value("a1 b1")));
    form.field(keyed(form.model.lens("lines"), byId).get()[0]);
    form.model.set(value("a2 b1"));
    form.rebase(value("c1 a1 b3"));
    expect(form.model.get()).to.eql(value("c1 a2 b3"));
  });

  it("keeps a server's error unless the value that it is about is replaced", () => {
    form.setErrors(["name", "note", "lines.0.qty", ""].map((path) => ({ path, message: "no" })));
    form.rebase(invoice({ name: "bo", lines: linesOf("b1 a1") }));
    expect(errorPaths(form)).to.eql(["note", "lines.1.qty", ""]);
    edit("name", "cy");
    expect(errorPaths(form)).to.eql(["note", "lines.1.qty"]);
  });

  it("is taken back with a batch that fails", () => {
    inFailedBatch(() => form.rebase(invoice({ name: "bo" })));
    expect([form.model.get(), form.baseline.get(), form.dirty.get()]).to.eql([invoice(), invoice(), false]);
  });

  it("refuses a missing value and an unknown option, and has read-only results", () => {
    expect(() => form.rebase()).to.throw(TypeError, "fresh value");
    expect(() => form.rebase(invoice(), { afterSave: true })).to.throw(TypeError, "afterSubmit");
    expect([form.baseline.set, form.dirtyPaths.set]).to.eql([undefined, undefined]);
  });

  describe("around a save", () => {
    beforeEach(() => {
      edit("name", " cy ");
      form.submit.execute().catch(() => {});
      return settled();
    });
    const answer = (changes) => form.rebase(invoice({ name: "Cy", ...changes }), { afterSubmit: true });

    for (const moment of ["during", "after"]) {
      it(`takes the server's spelling ${moment} onSubmit, and keeps later edits`, async () => {
        edit("note", "later");
        if (moment === "after") await save.calls[0].resolve();
        expect([answer(), form.model.get(), form.dirtyPaths.get()]).to.eql([
          [],
          invoice({ name: "Cy", note: "later" }),
          ["note"],
        ]);
      });
    }

    it("keeps a later edit back to the old value, through a refetch that holds the save", () => {
      edit("name", "ann");
      form.rebase(invoice({ name: " cy " }));
      expect(answer()).to.eql([{ path: "name", mine: "ann", theirs: "Cy" }]);
    });

    it("keeps the edits being saved through a stale refetch, though the save fails", async () => {
      expect(form.rebase(invoice({ note: "theirs" }))).to.eql([]);
      await save.calls[0].reject(new Error("offline"));
      expect([form.model.get(), form.dirtyPaths.get()]).to.eql([
        invoice({ name: " cy ", note: "theirs" }),
        ["name"],
      ]);
    });

    it("does not take what a refetch has brought for the user's edit", () => {
      form.rebase(invoice({ note: "theirs" }));
      expect([answer({ note: "newer" }), form.dirty.get()]).to.eql([[], false]);
    });

    it("gives a new row the server's id", async () => {
      await save.calls[0].resolve();
      edit("lines", linesOf("a1 b1 _2"));
      void form.submit.execute();
      await settled();
      expect([answer({ lines: linesOf("a1 b1 c2") }), form.dirty.get()]).to.eql([[], false]);
    });
  });
});
