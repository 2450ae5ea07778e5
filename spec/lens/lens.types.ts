import * as R from "ramda";
import { Lens } from "rasher";
import { expectType } from "../support/exact-type.js";
import { shop, type Shop, type User } from "./sample-types.js";

const owner = shop.lens("owner");
const users = shop.lens("users");
declare const user: User;

// Lenses written where they are used.
expectType(shop.lens(Lens("owner.name")).get()).toBe<string>();
expectType(shop.lens(Lens.objectLens("owner.id")).get()).toBe<number>();
expectType(owner.lens(Lens.id).get()).toBe<User>();
expectType(
  owner.lens({ get: (whole) => whole.id, set: (whole, id) => ({ ...whole, id }) }).get(),
).toBe<number>();
expectType(
  owner.lens(Lens({ get: (whole) => whole.id, set: (whole, id) => ({ ...whole, id }) })).get(),
).toBe<number>();
expectType(users.lens(Lens.find((each) => each.id === 1)).get()).toBe<User | undefined>();
expectType(
  shop
    .lens("guests")
    .lens(Lens.find((each) => each.id === 1))
    .get(),
).toBe<User | undefined>();
expectType(owner.lens(Lens.pick("id", "name")).get()).toBe<Pick<User, "id" | "name">>();
expectType(shop.lens("manager").lens(Lens.pick("id")).get()).toBe<Partial<Pick<User, "id">>>();
expectType(owner.lens("nickname").lens(Lens.defaults("")).get()).toBe<string>();
expectType(shop.lens("size").lens(Lens.defaults("small")).get()).toBe<"small" | "large">();
expectType(shop.lens("guests").lens(Lens.defaults([])).get()).toBe<readonly User[]>();
expectType(shop.lens("stock").lens(Lens.key("apples")).get()).toBe<number | undefined>();
expectType(shop.lens("toppings").lens(Lens.includes("ham")).get()).toBe<boolean>();
expectType(
  owner
    .lens("id")
    .lens(
      Lens.iso(
        (id) => id.toFixed(),
        (text) => parseInt(text),
      ),
    )
    .get(),
).toBe<string>();
expectType(owner.lens("id").lens(Lens.iso(String, Number)).get()).toBe<string>();

// Composition.
expectType(shop.lens(Lens.compose("owner", "name")).get()).toBe<string>();
expectType(shop.lens(Lens.compose(Lens("owner"), Lens("name"))).get()).toBe<string>();
expectType(shop.lens(Lens.compose("owner", Lens.pick("id"))).get()).toBe<Pick<User, "id">>();
expectType(
  users
    .lens(
      Lens.compose(
        Lens.find((each) => each.id === 1),
        "name",
      ),
    )
    .get(),
).toBe<string | undefined>();
expectType(
  shop
    .lens(
      Lens.compose(
        "users",
        Lens.find((each) => each.id === 1),
        "nickname",
        Lens.defaults(""),
      ),
    )
    .get(),
).toBe<string>();
expectType(shop.lens(Lens.compose("tree", "parent", "parent", "parent", "label")).get()).toBe<unknown>();

// Ramda.
expectType(owner.lens(R.lensProp<User, "name">("name")).get()).toBe<string>();
expectType(owner.lens(R.lensProp("name")).get()).toBe<string>();
expectType(users.lens(R.lensIndex<User>(0)).get()).toBe<User>();
expectType(Lens(R.lensProp<User, "id">("id")).get(user)).toBe<number>();

// Lenses made first and used later.
const ownerName = Lens("owner.name");
const annotated: Lens<Shop, string> = Lens("owner.name");
const names: Lens<User, Pick<User, "name" | "nickname">> = Lens.pick("name", "nickname");
const first = Lens.find((each: User) => each.id === 1);
const hasHam = Lens.includes("ham");
const orEmpty = Lens.defaults("");
const composed = Lens.compose(annotated, "length");
expectType(shop.lens(ownerName).get()).toBe<string>();
expectType(shop.lens(annotated).get()).toBe<string>();
expectType(owner.lens(names).get()).toBe<Pick<User, "name" | "nickname">>();
expectType(users.lens(first).get()).toBe<User | undefined>();
expectType(shop.lens("toppings").lens(hasHam).get()).toBe<boolean>();
expectType(owner.lens("nickname").lens(orEmpty).get()).toBe<string>();
expectType(shop.lens(composed).get()).toBe<number>();
expectType(R.view(Lens.toRamda(annotated), shop.get())).toBe<string>();
expectType(Lens("name").get(user)).toBe<string>();
expectType(Lens("name").set(user, "Ada")).toBe<User>();
expectType(Lens.defaults(0).get(undefined)).toBe<number>();

// @ts-expect-error: no such path
shop.lens(Lens("owner.nme"));
// @ts-expect-error: a user has no owner
owner.lens(ownerName);
// @ts-expect-error: a lens on another type
owner.lens(annotated);
// @ts-expect-error: a name is a string
Lens("name").set(user, 1);
// @ts-expect-error: no such key
owner.lens(Lens.pick("id", "nme"));
// @ts-expect-error: not an array
owner.lens(Lens.find(() => true));
// @ts-expect-error: not a size
shop.lens("size").lens(Lens.defaults("huge"));
// @ts-expect-error: not a topping
shop.lens("toppings").lens(Lens.includes("jam"));
// @ts-expect-error: the keys are strings
shop.lens("stock").lens(Lens.key(1));
// @ts-expect-error: no such key in the second step
shop.lens(Lens.compose("owner", "nme"));
// @ts-expect-error: a selector is not a lens
owner.lens((whole: User) => whole.id);
// @ts-expect-error: no setter
owner.lens({ get: (whole: User) => whole.id });
