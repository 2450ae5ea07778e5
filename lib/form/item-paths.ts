// The types of paths in which `*` stands for each item.
import type { CheckedPath, ValueAt } from "../lens/path-types.js";
import type { Path } from "../lens/path.js";

/** What `*` stands for in a container. A key that really is "*" stays literal, and a record's values are its items. */
export type ItemOf<T> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? Item
    : T extends ReadonlyMap<unknown, infer Item>
      ? Item
      : "*" extends keyof T
        ? T["*"]
        : T extends Itemless
          ? never
          : T[keyof T];

type Itemless = string | number | boolean | bigint | null | undefined | Date | ReadonlySet<unknown>;

/** A path as what comes before its first `*` and what comes after. */
type AroundStar<P> = P extends "*"
  ? ["", ""]
  : P extends `*.${infer Rest}`
    ? ["", Rest]
    : P extends `${infer Head}.*.${infer Rest}`
      ? [Head, Rest]
      : P extends `${infer Head}.*`
        ? [Head, ""]
        : undefined;

export type ItemValueAt<T, P extends Path> =
  AroundStar<P> extends [infer Head extends string, infer Rest extends string]
    ? ItemValueAt<ItemOf<ValueAt<T, Head>>, Rest>
    : ValueAt<T, P>;

/** `P` if it is a path of `T`, and otherwise the paths that fit where it goes wrong. */
export type CheckedItemPath<T, P extends Path> = [AroundStar<P>] extends [undefined]
  ? CheckedPath<T, P>
  : [P] extends [NoInfer<Nearest<T, P>>]
    ? P
    : NoInfer<Nearest<T, P>>;

type Nearest<T, P extends Path> =
  AroundStar<P> extends [infer Head extends string, infer Rest extends string]
    ? Head extends CheckedPath<T, Head>
      ? [ItemOf<ValueAt<T, Head>>] extends [never]
        ? Head
        : Joined<Joined<Head, "*">, Rest extends "" ? "" : Nearest<ItemOf<ValueAt<T, Head>>, Rest> & string>
      : CheckedPath<T, Head>
    : CheckedPath<T, P>;

type Joined<A extends string, B extends string> = A extends "" ? B : B extends "" ? A : `${A}.${B}`;
