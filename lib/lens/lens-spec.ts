import type { Optic } from "./optic.js";
import type { CheckedPath, RamdaLens, ValueAt } from "./path-types.js";
import type { Path } from "./path.js";

declare const pathOfLens: unique symbol;

/**
 * A path lens that is not tied to one type of whole.
 *
 * @example
 * const name = Lens("name"); // PathLens<"name">
 * name.get({ name: "Ada" }); // string
 */
export interface PathLens<P extends Path> {
  /** Exists for the type checker alone. */
  readonly [pathOfLens]: P;
  /** Reads the part. */
  get<S>(whole: S): ValueAt<S, P>;
  /** Returns a whole that has this part. A whole that lacks the path takes any part. */
  set<S>(whole: S, part: [ValueAt<S, P>] extends [undefined] ? unknown : ValueAt<S, P>): S;
}

/** A getter and setter for one type of whole, which a `PathLens` is not. */
type TypedLens<S, A> = Optic<S, A> & { readonly [pathOfLens]?: never };

/**
 * Whatever can serve as a lens on `S`: a path `P`, or a lens to a part `A`.
 *
 * It is one union, not overloads, because TypeScript infers an argument such as `Lens.find(...)` against the
 * first overload only, and because a wrong path then gets one short error. `P` is inferred in the order of
 * the branches: from a `PathLens` if that is what the argument is, else from the argument itself.
 *
 * @example
 * declare function read<S, const P extends Path, A>(whole: S, spec: LensSpec<S, P, A>): PartOf<S, P, A>;
 */
export type LensSpec<S, P extends Path, A> = [Path] extends [P]
  ? AnySpec<S, P, A> // Without this branch, TypeScript 7 gives the functions of an inline lens no types.
  : [P] extends [CheckedPath<S, P>]
    ? AnySpec<S, P, A>
    : CheckedPath<S, P>;

type AnySpec<S, P extends Path, A> =
  NoInfer<CheckedPath<S, P>> | { readonly [pathOfLens]: P } | TypedLens<S, A> | RamdaLens<S, A>;

/**
 * The part that a `LensSpec<S, P, A>` reaches. For a spec that is no path, `P` stays as wide as `Path`.
 *
 * @example
 * type Name = PartOf<{ name: string }, "name", unknown>; // string
 */
export type PartOf<S, P extends Path, A> = [Path] extends [P] ? A : ValueAt<S, P>;
