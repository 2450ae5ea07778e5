import { MAX_HOLES } from "../../lens/container.js";
import { keysOfName } from "../../lens/outside-path.js";
import type { Key } from "../../lens/path.js";
import { peekAt } from "../../model/cells.js";
import type { Model } from "../../model/types.js";
import { isEqual } from "../../values/is-equal.js";
import { bindElements } from "../controls/bind-elements.js";
import type { ControlBinding } from "../controls/control-binding.js";
import { forElement } from "../describe-element.js";
import type { ControlOptions } from "../controls/options.js";
import { inDocumentOrder, reportingErrors } from "../controls/tree.js";
import { groupNamesakes, type ControlGroup } from "./control-groups.js";
import { checkPath } from "./strict-path.js";

interface BoundGroup {
  readonly group: ControlGroup;
  readonly binding: ControlBinding;
}

export interface NamedSettings {
  readonly model: Model<unknown>;
  readonly strict: boolean;
  optionsFor(this: void, element: Element, name: string): ControlOptions;
  /** The name by which an element is to be bound now, if any. */
  nameOf(element: HTMLElement): string | undefined;
  onBound(keys: readonly Key[], binding: ControlBinding): void;
}

/** The controls of a container that are bound by their names. A change costs the names that it concerns. */
export class NamedControls {
  private readonly names = new Map<HTMLElement, string>();
  private readonly namesakes = new Map<string, Set<HTMLElement>>();
  private readonly bound = new Map<string, BoundGroup[]>();

  constructor(private readonly settings: NamedSettings) {}

  elements(): Iterable<HTMLElement> {
    return this.names.keys();
  }

  /** Catches up with elements that may have come, gone or changed. The first time, an error is thrown to the caller. */
  reconsider(elements: Iterable<HTMLElement>, isFirst = false): void {
    const { bound, settings } = this;
    const changed = this.file(elements);
    const groups = new Map<Element, ControlGroup>();
    for (const name of changed) {
      const namesakes = [...(this.namesakes.get(name) ?? [])].sort(inDocumentOrder);
      for (const group of groupNamesakes(name, namesakes, settings.optionsFor))
        groups.set(group.elements[0], group);
    }

    const edited = new Set<Element>();
    const stays = ({ group: old, binding }: BoundGroup): boolean => {
      const group = groups.get(old.elements[0]);
      if (isEqual(old, group)) {
        // It may have been away for a moment.
        reportingErrors(() => binding.follow());
        return groups.delete(old.elements[0]);
      }
      // A renamed control takes its waiting edit along: the old name may be another row's by now.
      if (!group || (group.name === old.name && group.index === old.index))
        reportingErrors(() => binding.unbind());
      else if (binding.abandon()) edited.add(old.elements[0]);
      return false;
    };
    for (const name of changed) {
      const kept = bound.get(name)?.filter(stays);
      if (kept?.length) bound.set(name, kept);
      else bound.delete(name);
    }

    const keysOf = this.keysReader([...groups.values()]);
    for (const [element, group] of groups) {
      // Other controls can hold early input only at the start.
      if (isFirst) this.bind(group, keysOf);
      else reportingErrors(() => this.bind(group, keysOf, { keepEarlyInput: edited.has(element) }));
    }
  }

  release(): void {
    for (const { binding } of [...this.bound.values()].flat()) reportingErrors(() => binding.unbind());
    for (const map of [this.bound, this.names, this.namesakes]) map.clear();
  }

  /** Gives the names whose controls may be others now. */
  private file(elements: Iterable<HTMLElement>): Set<string> {
    const { names, namesakes } = this;
    const changed = new Set<string>();
    for (const element of elements) {
      const old = names.get(element);
      const name = this.settings.nameOf(element);
      if (old !== undefined) {
        changed.add(old);
        names.delete(element);
        if (namesakes.get(old)?.delete(element) && !namesakes.get(old)?.size) namesakes.delete(old);
      }
      if (name === undefined) continue;
      changed.add(name);
      names.set(element, name);
      namesakes.set(name, (namesakes.get(name) ?? new Set<HTMLElement>()).add(element));
    }
    return changed;
  }

  /** Where one name has an id in its brackets, so have its neighbours, and they must not make an array. */
  private keysReader(groups: readonly ControlGroup[]): (name: string) => Key[] {
    const { model } = this.settings;
    const stems = groups.flatMap(({ name }) =>
      [...name.matchAll(/\[(\d{5,})]/g)].flatMap(({ 1: id, index }) =>
        Number(id) > MAX_HOLES ? name.slice(0, index + 1) : [],
      ),
    );
    const withIds = [...new Set(stems)];
    return (name) => {
      const keys = keysOfName(name, peekAt(model));
      const stem = withIds.find((each) => name.startsWith(each));
      const level = stem === undefined ? -1 : keysOfName(`${stem}0]`, undefined).length - 1;
      return keys.map((key, i) => (i === level ? String(key) : key));
    };
  }

  private bind(group: ControlGroup, keysOf: (name: string) => Key[], overrides?: ControlOptions): void {
    const { settings, bound } = this;
    const { name, elements, index } = group;
    const [first] = elements;
    const keys = forElement(first, () => {
      const named = keysOf(name);
      if (settings.strict) checkPath(peekAt(settings.model), named);
      return named.concat(index ?? []);
    });
    const options = { ...settings.optionsFor(first, name), ...overrides };
    const isList = elements.length > 1 || name.endsWith("[]");
    // The form hears only later that a control has left it or been renamed.
    const site = { isAstray: () => settings.nameOf(first) !== name };
    const binding = bindElements(elements, settings.model.lens(keys), options, isList, site);
    bound.set(name, [...(bound.get(name) ?? []), { group, binding }]);
    settings.onBound(keys, binding);
  }
}
