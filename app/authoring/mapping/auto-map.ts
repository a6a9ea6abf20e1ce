// Proposing lines by name and type.
import { withCall } from '../../engine/expression/index.ts';
import { numberFromText } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { fits } from '../../engine/schema/index.ts';
import { nameParts, type NameParts, partsSimilarity } from '../../engine/suggest/index.ts';
import { isAssignableOrNull, isSimple, resolve } from '../../engine/types/index.ts';
import type { MapperModel } from './model.ts';
import { namesInside, type NamedProvenances, withName } from './reads.ts';
import { boundSources, routeTo } from './routes.ts';
import { makeRoom, put } from './scaffold.ts';
import type { SourceNode } from './sources.ts';
import { isBlank, loopIn, type TargetNode } from './targets.ts';
import { ancestry, walkTree } from './tree.ts';

export interface Proposal {
  source: SourceNode;
  target: TargetNode;
  /** The function that makes the source fit, such as `toString`. Accepting the proposal writes it down. */
  conversion?: string;
  score: number;
}

type Named = SourceNode | TargetNode;

// A score starts as the similarity of two names, from 0 to 1, and the highest wins. The weights are small beside it,
// so that they choose among sources with like names.

/** Sharing one word of two is too little; a name of one word that is among the other's two is just enough. */
const LEAST_SIMILARITY = 0.55;
/**
 * The similarity of names that mean the same. From this score a source may be proposed although it is in use, and a
 * name may be matched together with its parent's.
 */
const SURE = 0.9;
const WEIGHT = {
  /** Added, times the similarity of the parents' names: `billing.city` goes to the billing address. */
  parents: 0.2,
  /** Added for a key of the innermost loop's item, which is what the loop is there to read. */
  innermostItem: 0.1,
  /** Taken off, so that a source of the right type goes first. It is less than a difference in style. */
  conversion: 0.04,
  /** Taken off for each level of depth, so that the nearer of two like sources goes first. */
  level: 0.02,
  /** Added to a list's likeness for each key that its items share with the target's: four equal a name. */
  sharedKey: 0.25,
};
/** How many lists are matched in full for a new loop, since each try walks the whole target item. */
const MOST_LISTS_TRIED = 4;

const NAMING_KEYS = ['name', 'title', 'label', 'login', 'value', 'code', 'id'];
const FROM_TEXT: Readonly<Record<string, string>> = {
  guid: 'toGUID',
  date: 'toDate',
  dateTime: 'toDateTime',
  number: 'toNumerical',
  integer: 'toInteger',
};

/** Undefined where the types do not go together. A conversion that can fail is proposed only if the samples pass. */
function fitOf({ type, samples }: SourceNode, target: TargetNode): { conversion?: string } | undefined {
  if (isAssignableOrNull(type, target.type)) return {};
  const [from, to] = [resolve(type).kind, target.shape.kind];
  if (to === 'string' && (isSimple(type) || from === 'json')) return { conversion: 'toString' };
  if (from === 'dateTime' && to === 'date') return { conversion: 'toDate' };
  const conversion = FROM_TEXT[to];
  if (!conversion || !(from === 'string' || from === 'json' || (from === 'number' && to === 'integer')))
    return undefined;
  const isNumber = to === 'number' || to === 'integer';
  const values = samples.filter((sample) => sample !== null);
  const read = values.map((value) =>
    isNumber && typeof value === 'string' ? (numberFromText(value) ?? value) : value,
  );
  return read.length > 0 && read.every((value) => fits({ kind: to } as typeof type, value))
    ? { conversion }
    : undefined;
}

/** The nearest node at or above that has a name of its own. */
const namedAt = (node: Named | undefined): Named | undefined =>
  node?.kind === 'item' ? namedAt(node.parent) : node;

interface Naming {
  own: NameParts;
  parent: NameParts;
  /** Both together, so that `customer.name` is like `customerName`. */
  full: NameParts;
}

class Matcher {
  readonly #namings = new Map<Named, Naming>();
  readonly #byWord = new Map<string, SourceNode[]>();
  readonly #lists: SourceNode[];

  constructor(sources: readonly SourceNode[]) {
    this.#lists = sources.filter(({ item }) => item);
    for (const source of sources) {
      for (const word of this.#wordsOf(source))
        this.#byWord
          .set(word, this.#byWord.get(word) ?? [])
          .get(word)
          ?.push(source);
    }
  }

  #naming(node: Named): Naming {
    const known = this.#namings.get(node);
    if (known) return known;
    const self = namedAt(node);
    const [own, parent] = [self?.name ?? '', namedAt(self?.parent)?.name ?? ''];
    const naming = { own: nameParts(own), parent: nameParts(parent), full: nameParts(`${parent} ${own}`) };
    this.#namings.set(node, naming);
    return naming;
  }

  /** What two names must share to be worth comparing. */
  #wordsOf(node: Named): Set<string> {
    const { words, meaning, letters, digits } = this.#naming(node).own;
    return new Set([...(digits === '' ? [...words, letters.slice(0, 2)] : [digits]), meaning, letters]);
  }

  #similarity(source: SourceNode, target: TargetNode): number {
    const [from, to] = [this.#naming(source), this.#naming(target)];
    const across = Math.max(partsSimilarity(from.full, to.own), partsSimilarity(from.own, to.full));
    const similarity = Math.max(partsSimilarity(from.own, to.own), across >= SURE ? across : 0);
    return similarity < LEAST_SIMILARITY
      ? 0
      : similarity + WEIGHT.parents * partsSimilarity(from.parent, to.parent);
  }

  #best(target: TargetNode, names: NamedProvenances): Proposal | undefined {
    const bound = [...boundSources(names).keys()];
    const candidates = new Set([...this.#wordsOf(target)].flatMap((word) => this.#byWord.get(word) ?? []));
    let best: Proposal | undefined;
    for (const source of candidates) {
      const similarity = this.#similarity(source, target);
      const fit = similarity > 0 && source.kind !== 'item' && fitOf(source, target);
      if (!fit) continue;
      const path = ancestry(source);
      const start = path.findLastIndex((node) => bound.includes(node));
      if (path.slice(start + 1).some(({ kind }) => kind === 'item')) continue;
      const from = path[start];
      const isInnermost = from === bound.at(-1) && (from?.kind === 'item' || from?.binding?.kind === 'item');
      const penalty = WEIGHT.level * (path.length - start - 2) + (fit.conversion ? WEIGHT.conversion : 0);
      const score = similarity + (isInnermost ? WEIGHT.innermostItem : 0) - penalty;
      if (!best || score > best.score) best = { source, target, score, ...fit };
    }
    return best;
  }

  /** Tries the likeliest lists within reach, and takes the one whose items give the best lines. */
  #forNewLoop(target: TargetNode, item: TargetNode, names: NamedProvenances): Proposal[] {
    const likeness = (list: SourceNode): number =>
      this.#similarity(list, target) +
      item.parts.filter(({ name }) => list.item?.keys.has(name)).length * WEIGHT.sharedKey;
    const lists = this.#lists.filter((list) => list.item && routeTo(list.item, names).hops.length === 1);
    const likeliest = lists
      .map((list) => ({ list, likeness: likeness(list) }))
      .sort((left, right) => right.likeness - left.likeness);
    let best = { worth: 0, proposals: [] as Proposal[] };
    for (const { list } of likeliest.slice(0, MOST_LISTS_TRIED)) {
      const proposals = this.propose(item, withName(names, list.id, { node: list.item }));
      const own = proposals.filter(({ source }) => ancestry(source).includes(list));
      const worth = own.reduce(
        (sum, { score }) => sum + score,
        own.length > 0 ? this.#similarity(list, target) : 0,
      );
      if (worth > best.worth) best = { worth, proposals };
    }
    return best.proposals;
  }

  /** A list of simple values takes what names each item of a list of objects that is called like it. */
  #forNames(target: TargetNode, item: TargetNode, names: NamedProvenances): Proposal[] {
    const proposals = this.#lists.flatMap((list) => {
      const score = this.#similarity(list, target) - WEIGHT.level * ancestry(list).length;
      const source = NAMING_KEYS.map((key) => list.item?.keys.get(key)).find(
        (key) => key && fitOf(key, item),
      );
      if (!source || score <= 0 || routeTo(source, names).hops.length !== 1) return [];
      return [{ source, target: item, score, ...fitOf(source, item) }];
    });
    return proposals.sort((left, right) => right.score - left.score).slice(0, 1);
  }

  propose(target: TargetNode, names: NamedProvenances): Proposal[] {
    if (target.expression !== undefined || target.isMissing) return [];
    const { item, parts, repeats } = target;
    const loop = loopIn(target.mapping);
    if (item && loop && !isBlank(loop.in)) return this.propose(item, namesInside(loop, names));
    if (item && item.parts.length > 0) return repeats ? [] : this.#forNewLoop(target, item, names);
    if (!item && parts.length > 0) return repeats ? [] : parts.flatMap((part) => this.propose(part, names));
    const best = target.isMapped ? undefined : this.#best(target, names);
    if (best) return [best];
    return item && !target.isMapped ? this.#forNames(target, item, names) : [];
  }
}

/** Lines for the unmapped keys under a target, top to bottom: from under `source`, else from all but the output. */
export function autoMap(model: MapperModel, target = model.target, source?: SourceNode): Proposal[] {
  const roots = source ? [source] : model.sources.filter(({ binding }) => binding?.kind !== 'output');
  const matcher = new Matcher(walkTree(roots).filter(({ isMissing }) => !isMissing));
  const { names } = makeRoom(model, target, { source: target.item ? source : (source?.item ?? source) });
  const proposals = target.coveredBy ? [] : matcher.propose(target, names);
  const claims = new Map(
    model.lines.filter(({ kind }) => kind === 'value').map((line) => [line.source, Infinity]),
  );
  for (const { source: from, score } of proposals) claims.set(from, Math.max(score, claims.get(from) ?? 0));
  return proposals.filter(({ source: from, score }) => score >= SURE || score === claims.get(from));
}

export function acceptProposals(model: MapperModel, proposals: readonly Proposal[]): Project {
  return proposals.reduce((project, { source, target, conversion }) => {
    const room = makeRoom(model, target, { source, project });
    const { hops, text } = routeTo(source, room.names);
    if (hops.length > 0) return project;
    return put(room.project, target, conversion ? withCall(text, conversion) : text);
  }, model.analysis.project);
}
