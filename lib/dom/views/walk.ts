// Finding the same nodes in each copy of a template. Each step is a call into the browser, so none is taken twice.
import { memberOf, parentNodeOf } from "../controls/tree.js";

type Step = (this: Node | undefined) => Node;

/** The getter itself is quick, and no control of a form can hide it. */
function stepTo(name: "firstChild" | "nextSibling"): Step {
  return Reflect.getOwnPropertyDescriptor(Node.prototype, name)?.get as Step; // Both are getters.
}

/** Gives the function that finds, in a copy of `root`, the copies of `wanted`. */
export function finderOf<N extends Node>(root: Node, wanted: readonly N[]): (copy: Node) => N[] {
  const [down, on] = [stepTo("firstChild"), stepTo("nextSibling")];
  const places = new Map<Node | null, number>([[root, 0]]);
  const steps: { from: number; step: Step }[] = [];
  const before = (node: Node): Node => memberOf(node, "previousSibling") ?? parentNodeOf(node) ?? root;
  const placeOf = (node: Node): number => places.get(node) ?? 0;

  for (const target of wanted) {
    const way: Node[] = [];
    for (let node: Node = target; !places.has(node); node = before(node)) way.push(node);
    for (const node of way.reverse()) {
      const from = before(node);
      places.set(node, steps.push({ from: placeOf(from), step: from === parentNodeOf(node) ? down : on }));
    }
  }
  const found = wanted.map(placeOf);
  return (copy) => {
    const nodes = [copy];
    for (const { from, step } of steps) nodes.push(step.call(nodes[from]));
    return found.map((place) => nodes[place] as N); // The copy has the same shape.
  };
}
