// Which source is most like a target, by their names and their places.
import { nameParts, type NameParts, partsSimilarity } from '../../../engine/suggest/index.ts';
import { TEXT_KEY } from '../../../engine/formats/index.ts';
import type { NamedProvenances } from '../reads.ts';
import { boundSources, routeTo } from '../routes.ts';
import type { SourceNode } from '../sources.ts';
import type { TargetNode } from '../targets.ts';
import { ancestry } from '../tree.ts';
import { type Fit, fitOf, wasOnlyNull } from './fit.ts';

/** Accepting it writes its conversion down. */
export interface Proposal extends Fit {
  source: SourceNode;
  target: TargetNode;
  score: number;
  /** The names mean the same, so the source may be proposed although it is in use. */
  isSure: boolean;
}

type Named = SourceNode | TargetNode;

// A score starts as the similarity of two names, from 0 to 1, and the highest wins. The weights are small beside it,
// so that they choose among sources with like names.

/** Sharing one word of two is too little; a name of one word that is among the other's two is just enough. */
const LEAST_SIMILARITY = 0.55;
/** The similarity of names that mean the same. From here a name may be matched together with its parent's. */
const SURE = 0.9;
const WEIGHT = {
  /** Added, times the similarity of the parents' names: `billing.city` goes to the billing address. */
  parents: 0.2,
  /** Added for a key of the innermost loop's item, which is what the loop is there to read. */
  innermostItem: 0.1,
  /** Taken off, so that a source of the right type goes first. It is less than a difference in style. */
  conversion: 0.04,
  /** Taken off for each level of depth, so that the nearer of two like sources goes first, whatever its type or style. */
  level: 0.06,
  /** Added to a list's likeness for each key that its items share with the target's: four equal a name. */
  sharedKey: 0.25,
};

const NAMING_KEYS = ['name', 'title', 'label', 'login', 'value', 'code', 'id'];

/** The nearest node at or above that has a name of its own. The text of an XML element is called as the element is. */
const namedAt = (node: Named | undefined): Named | undefined =>
  node?.kind === 'item' || node?.name === TEXT_KEY ? namedAt(node.parent) : node;

interface Naming {
  own: NameParts;
  parent: NameParts;
  /** Both together, so that `customer.name` is like `customerName`. */
  full: NameParts;
}

/** Some sources, ready to be compared with targets. */
export class SourceIndex {
  readonly #namings = new Map<Named, Naming>();
  readonly #byWord = new Map<string, SourceNode[]>();
  readonly #lists: SourceNode[];

  /** Indexes of overlapping sources can share `knownNames`, so that a name is taken apart once. */
  constructor(
    sources: readonly SourceNode[],
    readonly knownNames = new Map<string, NameParts>(),
  ) {
    this.#lists = sources.filter(({ item }) => item);
    for (const source of sources) {
      for (const word of this.#wordsOf(source))
        this.#byWord
          .set(word, this.#byWord.get(word) ?? [])
          .get(word)
          ?.push(source);
    }
  }

  #candidates(target: TargetNode): Set<SourceNode> {
    return new Set([...this.#wordsOf(target)].flatMap((word) => this.#byWord.get(word) ?? []));
  }

  #partsOf(name: string): NameParts {
    const parts = this.knownNames.get(name) ?? nameParts(name);
    this.knownNames.set(name, parts);
    return parts;
  }

  #naming(node: Named): Naming {
    const known = this.#namings.get(node);
    if (known) return known;
    const self = namedAt(node);
    const [own, parent] = [self?.name ?? '', namedAt(self?.parent)?.name ?? ''];
    const naming = {
      own: this.#partsOf(own),
      parent: this.#partsOf(parent),
      full: this.#partsOf(`${parent} ${own}`),
    };
    this.#namings.set(node, naming);
    return naming;
  }

  /** What two names must share to be worth comparing. */
  #wordsOf(node: Named): Set<string> {
    const { words, meaning, letters, digits } = this.#naming(node).own;
    return new Set([...(digits === '' ? [...words, letters.slice(0, 2)] : [digits]), meaning, letters]);
  }

  similarity(source: SourceNode, target: TargetNode): number {
    const [from, to] = [this.#naming(source), this.#naming(target)];
    const across = Math.max(partsSimilarity(from.full, to.own), partsSimilarity(from.own, to.full));
    const similarity = Math.max(partsSimilarity(from.own, to.own), across >= SURE ? across : 0);
    return similarity < LEAST_SIMILARITY
      ? 0
      : similarity + WEIGHT.parents * partsSimilarity(from.parent, to.parent);
  }

  best(target: TargetNode, names: NamedProvenances): Proposal | undefined {
    const bound = [...boundSources(names).keys()];
    let best: Proposal | undefined;
    for (const source of this.#candidates(target)) {
      const similarity = this.similarity(source, target);
      const fit = similarity > 0 && source.kind !== 'item' && fitOf(source, target);
      if (!fit) continue;
      const path = ancestry(source);
      const start = path.findLastIndex((node) => bound.includes(node));
      if (path.slice(start + 1).some(({ kind }) => kind === 'item')) continue;
      const from = path[start];
      const isInnermost = from === bound.at(-1) && (from?.kind === 'item' || from?.binding?.kind === 'item');
      const converting = fit.conversion && !wasOnlyNull(source) ? WEIGHT.conversion : 0;
      const likeness = similarity + (isInnermost ? WEIGHT.innermostItem : 0) - converting;
      const score = likeness - WEIGHT.level * (path.length - start - 2);
      if (!best || score > best.score) best = { source, target, score, isSure: likeness >= SURE };
    }
    return best;
  }

  /** The lists that a new loop could run over, likeliest first. */
  listsFor(target: TargetNode, item: TargetNode, names: NamedProvenances): SourceNode[] {
    const likeness = (list: SourceNode): number =>
      this.similarity(list, target) +
      item.parts.filter(({ name }) => list.item?.keys.has(name)).length * WEIGHT.sharedKey;
    const lists = this.#lists.filter((list) => list.item && routeTo(list.item, names).hops.length === 1);
    return lists
      .map((list) => ({ list, likeness: likeness(list) }))
      .sort((left, right) => right.likeness - left.likeness)
      .map(({ list }) => list);
  }

  /** The nearest object that is called like a target's. */
  namesakeOf(target: TargetNode, names: NamedProvenances): SourceNode | undefined {
    const likeness = (source: SourceNode): number =>
      this.similarity(source, target) - WEIGHT.level * ancestry(source).length;
    return [...this.#candidates(target)]
      .filter((source) => this.similarity(source, target) > 0 && source.keys.size > 0)
      .filter((source) => routeTo(source, names).hops.length === 0)
      .sort((left, right) => likeness(right) - likeness(left))[0];
  }

  /** True where a key is called after a target's object, as `deliveryDate` is after `Delivery`. */
  isMentioned(target: TargetNode): boolean {
    const words = [...this.#naming(target).own.words];
    return [...this.#candidates(target)].some((source) =>
      words.every((word) => this.#naming(source).own.words.has(word)),
    );
  }

  /** A list of simple values takes what names each item of a list of objects that is called like it. */
  forNames(target: TargetNode, item: TargetNode, names: NamedProvenances): Proposal[] {
    const proposals = this.#lists.flatMap((list) => {
      const similarity = this.similarity(list, target);
      const source = NAMING_KEYS.map((key) => list.item?.keys.get(key)).find(
        (key) => key && fitOf(key, item),
      );
      if (!source || similarity === 0 || routeTo(source, names).hops.length !== 1) return [];
      const score = similarity - WEIGHT.level * ancestry(list).length;
      return [{ source, target: item, score, isSure: similarity >= SURE }];
    });
    return proposals.sort((left, right) => right.score - left.score).slice(0, 1);
  }
}
