import { expect } from "chai";
import { Model } from "rasher";
import { createForm } from "rasher/form";
import * as v from "valibot";
import { z } from "zod";
import { errorPaths } from "./error-paths.js";

const value = () => ({ user: { email: "a" }, hosts: { "example.com": 1, "a/b": 1 }, tags: ["x"], other: 1 });
const schemaOf = (result) => ({ "~standard": { version: 1, vendor: "spec", validate: () => result } });

describe("the path of a server's error", () => {
  for (const [path, keys, spelled = keys.join(".")] of [
    ["user[email]", ["user", "email"]],
    ["/user/email", ["user", "email"]],
    ["#/tags/0", ["tags", 0]],
    ["$.tags[0]", ["tags", 0]],
    ["tags[]", ["tags"]],
    ["/hosts/a~1b", ["hosts", "a/b"]],
    ['hosts["example.com"]', ["hosts", "example.com"], 'hosts["example.com"]'],
    ["hosts[example.com]", ["hosts", "example.com"], 'hosts["example.com"]'],
  ]) {
    it(`reaches its field as ${path}, and goes with an edit of that`, () => {
      const form = createForm(Model(value()));
      form.setErrors([{ path, message: "no" }]);
      form.field("other").model.set(2);
      expect([form.field(keys).errors.get(), errorPaths(form)]).to.eql([["no"], [spelled]]);
      form.field(keys).model.set("edited");
      expect(form.valid.get()).to.equal(true);
    });
  }

  for (const [path, spelled] of [
    [null, ""],
    [undefined, ""],
    ["/", ""],
    ["$", ""],
    ["base", "base"],
    ["user.base", "user.base"],
    ["tags.9", "tags.9"],
    ["__proto__.x", "__proto__.x"],
  ]) {
    it(`is shown as ${path}, and goes at any edit`, () => {
      const form = createForm(Model(value()));
      form.setErrors([{ path, message: "no" }]);
      expect([errorPaths(form), form.field(spelled).shownErrors.get()]).to.eql([[spelled], ["no"]]);
      form.field("other").model.set(2);
      expect(form.valid.get()).to.equal(true);
    });
  }

  it("can be any that form.errors has given", () => {
    const keys = ["a.b", "", "x[0]", '"', "/a", "$", "0", "#/", "a b"];
    const parts = Object.fromEntries(keys.map((key) => [key, 1]));
    const form = createForm(Model(Object.fromEntries(keys.map((key) => [key, parts]))));
    const paths = keys.flatMap((a) => [[a], ...keys.map((b) => [a, b])]);
    form.setErrors(paths.map((path) => ({ path, message: path.join() })));
    form.setErrors(form.errors.get());
    expect(paths.map((path) => form.field(path).errors.get()[0])).to.eql(paths.map((path) => path.join()));
  });
});

describe("a schema's issue", () => {
  const stock = { set: new Set([1, 0]), map: new Map([["tea", { n: 0 }]]) };
  const positive = v.pipe(v.number(), v.minValue(1));
  for (const [library, schema] of [
    [
      "Zod",
      z.object({ set: z.set(z.number().min(1)), map: z.map(z.string(), z.object({ n: z.number().min(1) })) }),
    ],
    ["Valibot", v.object({ set: v.set(positive), map: v.map(v.string(), v.object({ n: positive })) })],
  ]) {
    it(`inside a Set or a Map reaches the nearest field with ${library}`, () => {
      expect(errorPaths(createForm(Model(stock), { schema }))).to.eql(["set", "map"]);
      const withRows = createForm(Model(stock), { schema, validate: { "map.*": () => {} } });
      expect(errorPaths(withRows)).to.eql(["set", "map.tea.n"]);
    });
  }

  for (const [path, expected] of [
    ["user.email", "user.email"],
    [["user[email]"], "user.email"],
    [["/tags/0"], "tags.0"],
    [["tags", "0"], "tags.0"],
    [[{ key: "hosts" }, { key: "example.com" }], 'hosts["example.com"]'],
    [["user", Symbol("hidden")], "user"],
    [["user", "email", "length"], "user.email"],
    [["a..b"], '["a..b"]'],
    [null, ""],
  ]) {
    it(`reaches "${expected}" from ${JSON.stringify(path)}`, () => {
      const schema = schemaOf({ issues: [{ path, message: "no" }] });
      expect(errorPaths(createForm(Model(value()), { schema }))).to.eql([expected]);
    });
  }

  it("is made up for an empty list of them, which is a failure", async () => {
    const form = createForm(Model(value()), { schema: schemaOf({ issues: [] }), onSubmit: () => "sent" });
    expect([await form.submit.execute(), errorPaths(form)]).to.eql([undefined, [""]]);
  });
});

describe("errors with blocking: false", () => {
  it("show, leave the form valid, and are dropped by the next submit", async () => {
    const form = createForm(Model({ name: "an", password: "x" }), { onSubmit: () => "sent" });
    form.setErrors([{ path: "password", message: "Wrong." }], { blocking: false });
    form.field("name").model.set("ann");
    expect([form.field("password").shownErrors.get(), form.valid.get()]).to.eql([["Wrong."], true]);
    expect([await form.validate(), await form.submit.execute(), form.errors.get()]).to.eql([
      true,
      "sent",
      [],
    ]);
  });

  it("need the option's right name, though setErrors may be a callback", () => {
    const form = createForm(Model(1));
    expect(() => form.setErrors([], { block: false })).to.throw(TypeError, "blocking");
    [[{ message: "no" }]].forEach(form.setErrors);
    expect(form.valid.get()).to.equal(false);
    form.setErrors([], null);
    expect(form.valid.get()).to.equal(true);
  });
});
