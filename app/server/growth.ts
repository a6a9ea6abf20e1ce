// A bound on how a flow's work grows with its input. A request runs in the server's own process only within it, so it
// may be too high but never too low: whatever is not understood here has no bound.
import { childrenOf, type Fact, type Node, type NodeOf, type Site } from '../engine/expression/index.ts';
import {
  type Analysis,
  enabledActions,
  flowCalledBy,
  isLoop,
  listIteratedBy,
  walkActions,
  writtenBy,
} from '../engine/flow/index.ts';
import { compareNumbers, isNumeric, isWithin, parentOf, pointerTo } from '../engine/json/index.ts';
import { isNumberType, resolve, type Type } from '../engine/types/index.ts';

/** For an input of n bytes, a value's size and the work to get it are each within a constant factor of n to a power. */
interface Growth {
  size: number;
  work: number;
  /** The names that the size or the work depends on. */
  names: ReadonlySet<string>;
}

const CONSTANT: Growth = { size: 0, work: 0, names: new Set() };
const UNBOUNDED: Growth = { ...CONSTANT, size: Infinity, work: Infinity };
const FIXED_SIZE = [
  'boolean',
  'number',
  'integer',
  'guid',
  'date',
  'dateTime',
  'duration',
  'timeStamp',
  'null',
];
/** A number that is written out and asks for a text or a list up to this size is only a constant factor. */
const SMALL_NUMBER = 1000;

const hasFixedSize = (type: Type | undefined): boolean =>
  type !== undefined && FIXED_SIZE.includes(resolve(type).kind);

const highest = (parts: readonly Growth[]): Growth => ({
  size: Math.max(0, ...parts.map(({ size }) => size)),
  work: Math.max(0, ...parts.map(({ work }) => work)),
  names: new Set(parts.flatMap(({ names }) => [...names])),
});

/** Work that depends on nothing but each item adds up to no more than the same work on the whole list. */
function repeated(body: Growth, item: string | undefined, list: Growth): Growth {
  const others = [...body.names].filter((name) => name !== item);
  const power = (own: number): number => (others.length === 0 ? Math.max(own, list.size) : own + list.size);
  return {
    size: power(body.size),
    work: Math.max(power(body.work), list.work),
    names: new Set([...others, ...list.names]),
  };
}

/** A few digits can ask for a text or a list of any size, as they do of `padStart` and `upTo`. */
function isSizedByNumber(call: NodeOf<'call'>, facts: Site['facts']): boolean {
  const result = facts.get(call)?.type;
  if (hasFixedSize(result)) return false;
  const isNumber = (node: Node): boolean =>
    node.kind !== 'lambda' && isNumberType((facts.get(node) as Fact).type);
  const isSmall = (node: Node): boolean =>
    node.kind === 'literal' && isNumeric(node.value) && compareNumbers(node.value, SMALL_NUMBER) <= 0;
  const makesList = result !== undefined && resolve(result).kind === 'list';
  return (
    (makesList && isNumber(call.target)) ||
    call.args.some((argument) => facts.has(argument) && isNumber(argument) && !isSmall(argument))
  );
}

type Sizes = (name: string) => number;

function growthOfCall(call: NodeOf<'call'>, facts: Site['facts'], sizeOf: Sizes): Growth {
  if (isSizedByNumber(call, facts)) return UNBOUNDED;
  const receiver = growthOf(call.target, facts, sizeOf);
  // Each part of the receiver may meet all of an argument, as in `replace`.
  const passes = call.args.map((argument) => {
    if (argument.kind !== 'lambda') return repeated(growthOf(argument, facts, sizeOf), undefined, receiver);
    const inner: Sizes = (name) => (name === argument.parameter ? receiver.size : sizeOf(name));
    return repeated(growthOf(argument.body, facts, inner), argument.parameter, receiver);
  });
  return highest([receiver, ...passes]);
}

function growthOf(node: Node, facts: Site['facts'], sizeOf: Sizes): Growth {
  const fact = facts.get(node);
  // The name of a type, or of what creates a value, has no binding.
  if (node.kind === 'name')
    return !fact?.binding || hasFixedSize(fact.type)
      ? CONSTANT
      : { size: sizeOf(node.name), work: 0, names: new Set([node.name]) };
  const parts =
    node.kind === 'call'
      ? growthOfCall(node, facts, sizeOf)
      : highest(childrenOf(node).map((child) => growthOf(child, facts, sizeOf)));
  const isAccess = node.kind === 'key' || node.kind === 'index' || node.kind === 'group';
  const work = isAccess ? parts.work : Math.max(parts.work, parts.size);
  if (!hasFixedSize(fact?.type)) return { ...parts, work };
  return work === 0 ? CONSTANT : { ...parts, size: 0, work };
}

const rootOf = (target: string): string => /^\s*([^\s.[]*)/.exec(target)?.[1] ?? '';

class FlowGrowth {
  /** The highest power so far. It stands for any name that has none of its own. */
  #top = 1;
  readonly #sizes = new Map<string, number>();
  /** The loops of actions and of mappings that have been met, by the pointer of what holds each one's list. */
  readonly #loops = new Map<string, Growth>();

  constructor(
    private readonly analysis: Analysis,
    private readonly powerOfFlow: (name: string) => number,
  ) {}

  of(flowAt: string): number {
    const flow = this.analysis.project.flows[Number(flowAt.split('/')[2])];
    for (const { name } of flow?.variables ?? []) this.#sizes.set(name, 1);
    const sites = [...this.analysis.sites.values()].filter(
      (site) => isWithin(site.at, flowAt) && !site.isTarget,
    );
    const actions = new Map(
      Array.from(walkActions(flow?.actions ?? [], pointerTo(flowAt, 'actions')), ({ at, action }) => [
        at,
        action,
      ]),
    );
    const ownerOf = (at: string): string => (at === '' || actions.has(at) ? at : ownerOf(parentOf(at)));
    const sitesOf = new Map<string, Site[]>();
    for (const site of sites) sitesOf.set(ownerOf(site.at), [...(sitesOf.get(ownerOf(site.at)) ?? []), site]);

    /** By loop, the variables that it writes. One that it also reads could double at each pass. */
    const carried = new Map<string, Set<string>>();
    for (const [at, action] of actions) {
      if (isLoop(action) && !listIteratedBy(action)) return Infinity;
      const own = highest((sitesOf.get(at) ?? []).map((site) => this.#growthAt(site)));
      const loops = [...carried].filter(([loop]) => isWithin(at, loop));
      const reads = (sitesOf.get(at) ?? []).flatMap(({ node, facts }) => [
        ...growthOf(node, facts, () => 1).names,
      ]);
      if (loops.some(([, written]) => reads.some((name) => written.has(name)))) return Infinity;
      const called = flowCalledBy(action);
      const passes = this.#around(at, CONSTANT).size;
      const power =
        called === undefined ? own.size : passes + Math.max(1, own.size) * this.powerOfFlow(called);
      const written = writtenBy(action);
      if (written)
        this.#sizes.set(rootOf(written.text), Math.max(this.#sizes.get(rootOf(written.text)) ?? 1, power));
      this.#top = Math.max(this.#top, power);
      if (isLoop(action))
        carried.set(
          at,
          new Set(enabledActions([action]).flatMap((inner) => rootOf(writtenBy(inner)?.text ?? ''))),
        );
    }
    for (const site of sitesOf.get('') ?? []) this.#growthAt(site);
    return this.#top;
  }

  #growthAt({ at, node, facts, scope }: Site): Growth {
    const sizeOf: Sizes = (name) => {
      const binding = scope.bindings.get(name);
      const list = binding?.kind === 'item' ? this.#loops.get(parentOf(binding.declaredAt)) : undefined;
      return list?.size ?? this.#sizes.get(name) ?? this.#top;
    };
    const own = growthOf(node, facts, sizeOf);
    const itemOf = (loop: string): string | undefined =>
      [...scope.bindings.values()].find(
        ({ kind, declaredAt }) => kind === 'item' && parentOf(declaredAt) === loop,
      )?.name;
    const whole = this.#around(at, own, itemOf);
    // Besides a loop's list, an item's name can come from an action that tests each item of its target.
    const isOfTarget = [...scope.bindings.values()].some(
      ({ kind, declaredAt }) => kind === 'item' && !this.#loops.has(parentOf(declaredAt)),
    );
    this.#top = Math.max(this.#top, whole.size, whole.work) + (isOfTarget ? this.#top : 0);
    if (this.analysis.loopedLists.has(at)) this.#loops.set(parentOf(at), own);
    return whole;
  }

  /** From the innermost loop around a place outwards. */
  #around(
    at: string,
    growth: Growth,
    itemOf: (loop: string) => string | undefined = () => undefined,
  ): Growth {
    if (at === '') return growth;
    const list = this.#loops.get(parentOf(at));
    return this.#around(parentOf(at), list ? repeated(growth, itemOf(parentOf(at)), list) : growth, itemOf);
  }
}

/** The `d` for which a run on n bytes takes work and memory within a constant factor of n^d. Infinite where there is none. */
export function growthDegree(
  analysis: Analysis,
  flowName: string,
  known = new Map<string, number>(),
): number {
  const index = analysis.project.flows.findIndex(({ name }) => name === flowName);
  if (index === -1 || known.has(flowName)) return known.get(flowName) ?? 1;
  // A flow that meets its own name again calls itself.
  known.set(flowName, Infinity);
  const degree = new FlowGrowth(analysis, (name) => growthDegree(analysis, name, known)).of(
    pointerTo('/flows', index),
  );
  known.set(flowName, degree);
  return degree;
}
