import { expectType } from "../support/exact-type.js";
import type { Model } from "rasher";
import { shop, type Shop, type User } from "./sample-types.js";

expectType(shop.lens("owner").get()).toBe<User>();
expectType(shop.lens("owner.name").get()).toBe<string>();
expectType(shop.lens(".owner.name").get()).toBe<string>();
expectType(shop.lens("").get()).toBe<Shop>();
expectType(shop.lens([]).get()).toBe<Shop>();
expectType(shop.lens("users.0.name").get()).toBe<string>();
expectType(shop.lens("users[0].name").get()).toBe<string>();
expectType(shop.lens("users").lens(0).get()).toBe<User>();
expectType(shop.lens("users").lens("[0].id").get()).toBe<number>();
expectType(shop.lens("users.length").get()).toBe<number>();
expectType(shop.lens("owner.name.length").get()).toBe<number>();
expectType(shop.lens("grid[1][2]").get()).toBe<boolean>();
expectType(shop.lens("point[1]").get()).toBe<string>();
expectType(shop.lens("point.0").get()).toBe<number>();
expectType(shop.lens(["example.com", 0]).get()).toBe<string>();
expectType(shop.lens("prices.apple").get()).toBe<number>();
expectType(shop.lens("byId.42.name").get()).toBe<string>();
expectType(shop.lens("opened").get()).toBe<Date>();

// Past a key that may be missing.
expectType(shop.lens("manager").get()).toBe<User | null>();
expectType(shop.lens("manager.name").get()).toBe<string | undefined>();
expectType(shop.lens("guests[0].id").get()).toBe<number | undefined>();
expectType(shop.lens("payment.kind").get()).toBe<"card" | "cash">();
expectType(shop.lens("payment.digits").get()).toBe<string | undefined>();

// Recursive types.
expectType(shop.lens("tree.children[0].children.1.children[2].label").get()).toBe<string>();
expectType(shop.lens("tree.parent.parent.parent.parent.parent.parent.label").get()).toBe<
  string | undefined
>();

// Paths and wholes that are known only at run time.
declare const text: string;
declare const index: number;
declare const keys: (string | number)[];
declare const anyPath: string | number | readonly (string | number)[];
declare const field: "id" | "name";
declare const parsed: Model<ReturnType<typeof JSON.parse>>;
expectType(shop.lens(text).get()).toBe<unknown>();
expectType(shop.lens(anyPath).get()).toBe<unknown>();
expectType(shop.lens(keys).get()).toBe<unknown>();
expectType(shop.lens("prices").lens(text).get()).toBe<number>();
expectType(shop.lens(["prices", text]).get()).toBe<number>();
expectType(shop.lens("users").lens(index).get()).toBe<User>();
expectType(shop.lens(["users", index, "name"]).get()).toBe<string>();
expectType(shop.lens(`users.${index}.name`).get()).toBe<string>();
expectType(shop.lens(`users[${index}].name`).get()).toBe<string>();
expectType(shop.lens(`prices.${text}`).get()).toBe<number>();
expectType(shop.lens(`owner.${field}`).get()).toBe<string | number>();
expectType(shop.lens("extra.any[0].path").get()).toBe<unknown>();
expectType(parsed.lens("any[0].path").get()).toBe<ReturnType<typeof JSON.parse>>();

// @ts-expect-error: no such key
shop.lens("ownr");
// @ts-expect-error: no such nested key
shop.lens("owner.nme");
// @ts-expect-error: no such key after an index
shop.lens("users[0].nme");
// @ts-expect-error: no such key in an array of keys
shop.lens(["owner", "nme"]);
// @ts-expect-error: one member of the union is wrong
shop.lens(field.length ? "owner" : "ownr");
// @ts-expect-error: a number has no keys
shop.lens("owner.id.digits");
// @ts-expect-error: methods are not data
shop.lens("users.map");
// @ts-expect-error: a Date is a leaf
shop.lens("opened.getTime");
// @ts-expect-error: past the tuple's end
shop.lens("point[2]");
// @ts-expect-error: not an array
shop.lens(0);
// @ts-expect-error: a key with a dot needs an array of keys
shop.lens("example.com");
// @ts-expect-error: malformed
shop.lens("owner..name");
// @ts-expect-error: malformed
shop.lens("owner.");
// @ts-expect-error: malformed
shop.lens("users[0");
// @ts-expect-error: malformed
shop.lens("users[-1]");
