// Lays a content model out as the keys of one object. An element is a key, and a list where it may stand more than
// once. What the keys cannot say becomes rules on which of them are there, and groups by which the writer orders them.
import type { Json, JsonObject } from '../../../engine/json/index.ts';
import { jsonObject } from '../../../engine/openapi/index.ts';
import { listed } from '../../../engine/types/index.ts';
import { declaredName, idOf, type QualifiedName } from './document.ts';
import type { ElementParticle, Group, Occurrences, Particle, Wildcard } from './particles.ts';
import { allOf, worded } from './rules.ts';

/** Stands for all the elements of wildcards, which have no keys of their own. */
const OTHERS = '*';

type Leaf = (ElementParticle | Wildcard) & { key: string };
type Keyed = Leaf | Group<Keyed>;

export interface ElementKey extends Occurrences {
  key: string;
  element: ElementParticle;
}

const leavesOf = (particle: Keyed): Leaf[] =>
  'members' in particle ? particle.members.flatMap(leavesOf) : [particle];
const keysOf = (particle: Keyed): string[] => [...new Set(leavesOf(particle).map(({ key }) => key))];

/** True where the particle is content with no element at all. */
function mayBeEmpty(particle: Keyed): boolean {
  if (particle.min === 0 || !('members' in particle)) return particle.min === 0;
  return particle.kind === 'choice' ? particle.members.some(mayBeEmpty) : particle.members.every(mayBeEmpty);
}

/** The least and the greatest number of each key's elements. */
function totalsOf(particle: Keyed): Map<string, Occurrences> {
  if (!('members' in particle)) return new Map([[particle.key, particle]]);
  const shares = new Map<string, Occurrences[]>();
  for (const [key, share] of particle.members.flatMap((member) => [...totalsOf(member)]))
    shares.set(key, [...(shares.get(key) ?? []), share]);
  const total = (parts: Occurrences[]): Occurrences => {
    const [mins, maxes] = [parts.map(({ min }) => min), parts.map(({ max }) => max)];
    const sum = (counts: number[]): number => counts.reduce((left, right) => left + right);
    const inEachBranch = parts.length === particle.members.length ? Math.min(...mins) : 0;
    const [min, max] =
      particle.kind === 'choice' ? [inEachBranch, Math.max(...maxes)] : [sum(mins), sum(maxes)];
    return { min: min * particle.min, max: max * particle.max };
  };
  return new Map(Array.from(shares, ([key, parts]) => [key, total(parts)]));
}

const sharesKeys = (group: Group<Keyed>): boolean =>
  group.members.flatMap(keysOf).length > keysOf(group).length;

/** The groups whose elements cannot simply be written key by key. */
function orderedGroups(particle: Keyed): Group<Keyed>[] {
  if (!('members' in particle)) return [];
  const { kind, min, max, members } = particle;
  const isFree =
    kind === 'choice' &&
    min <= 1 &&
    max === Infinity &&
    members.every((member) => !('members' in member) && member.min <= 1);
  if (isFree) return [];
  return max > 1 || (kind === 'choice' && sharesKeys(particle)) ? [particle] : members.flatMap(orderedGroups);
}

function storedParticle(particle: Keyed): JsonObject {
  const { kind, min, max } = particle;
  const most = max === Infinity ? 'unbounded' : max;
  const bounds = { min: min === 1 ? undefined : min, max: max === 1 ? undefined : most };
  if (kind === 'any') return jsonObject({ sequence: [] });
  return jsonObject({
    ...(kind === 'element' ? { key: particle.key } : { [kind]: particle.members.map(storedParticle) }),
    ...bounds,
  });
}

export class Layout {
  readonly keys: ElementKey[];
  readonly wildcards: Wildcard[];
  private readonly root: Keyed;
  private readonly totals: Map<string, Occurrences>;
  /** The key of each name's first, second, … place in a sequence. */
  private readonly keyOfPlace = new Map<string, string>();

  /** `freeKey` gives a key for a name that no other key of the object has. */
  constructor(
    content: Particle,
    private readonly freeKey: (name: QualifiedName, isRepeat: boolean) => string,
  ) {
    this.root = this.keyed(content, new Map(), undefined);
    this.totals = totalsOf(this.root);
    const leaves = leavesOf(this.root);
    const elements = new Map(
      leaves.toReversed().flatMap((leaf) => (leaf.kind === 'element' ? [[leaf.key, leaf]] : [])),
    );
    this.keys = [...this.totals].flatMap(([key, { min, max }]) => {
      const element = elements.get(key);
      return element ? { key, min, max, element } : [];
    });
    this.wildcards = leaves.filter((leaf) => leaf.kind === 'any');
  }

  /**
   * `met` counts the places that each name has had so far. The branches of a choice share their keys, and so does all
   * inside a group that repeats, where `before` holds the counts at its start.
   */
  private keyed(
    particle: Particle,
    met: Map<string, number>,
    before: ReadonlyMap<string, number> | undefined,
  ): Keyed {
    if (particle.kind === 'any') return { ...particle, key: OTHERS };
    if (particle.kind === 'element') {
      const name = declaredName(particle.node);
      const count = ((before ?? met).get(idOf(name)) ?? 0) + 1;
      const place = `${count} ${idOf(name)}`;
      const key = this.keyOfPlace.get(place) ?? this.freeKey(name, count > 1);
      this.keyOfPlace.set(place, key);
      met.set(idOf(name), count);
      return { ...particle, key };
    }
    const start = before ?? (particle.max > 1 ? new Map(met) : undefined);
    if (start || particle.kind === 'sequence')
      return { ...particle, members: particle.members.map((member) => this.keyed(member, met, start)) };
    const shared = new Map(met);
    const members = particle.members.map((member) => {
      const own = new Map(shared);
      const keyed = this.keyed(member, own, undefined);
      for (const [id, count] of own) met.set(id, Math.max(count, met.get(id) ?? 0));
      return keyed;
    });
    return { ...particle, members };
  }

  /** What the object's `xml` annotation must say. */
  annotation(): Record<string, Json | undefined> {
    const groups = orderedGroups(this.root);
    const order = [...this.totals.keys()];
    // The keys of a group are written together, so the wildcard's elements come after all of them.
    const around = groups.map(keysOf).find((keys) => keys.includes(OTHERS)) ?? [];
    const later = order.includes(OTHERS) ? order.slice(order.indexOf(OTHERS) + 1) : [];
    // Whether a group must be there is for the rules to say.
    const stored = groups.map((group) => jsonObject({ sequence: [storedParticle(group)], min: 0 }));
    return {
      'x-groups': stored.length > 0 ? stored : undefined,
      'x-others-before': later.find((key) => !around.includes(key)),
    };
  }

  /** The rules on which keys must be there, beyond `required`. */
  rules(): JsonObject[] {
    const { root } = this;
    const parts = root.kind === 'sequence' && root.min === 1 && root.max === 1 ? root.members : [root];
    return parts.flatMap((part) => (part.kind === 'element' ? [] : this.demands(part)));
  }

  /** The schema of an object that has at least one element. */
  hasAnyElement(): JsonObject {
    return this.hasAny(keysOf(this.root));
  }

  /** An empty list is no element. */
  private has(key: string, minItems = 1): JsonObject {
    if (key === OTHERS) {
      const known = [
        jsonObject({ enum: this.keys.map((element) => element.key) }),
        jsonObject({ pattern: '^[@#]' }),
      ];
      return worded('have an element of its own choosing', {
        not: jsonObject({ propertyNames: jsonObject({ anyOf: known }) }),
      });
    }
    const isList = (this.totals.get(key)?.max ?? 1) > 1;
    return jsonObject({
      required: [key],
      properties: isList ? new Map([[key, jsonObject({ minItems })]]) : undefined,
    });
  }

  private hasAny(keys: string[]): JsonObject {
    const [only, second] = keys;
    if (only === undefined) return jsonObject({ enum: [] });
    return second === undefined ? this.has(only) : jsonObject({ anyOf: keys.map((key) => this.has(key)) });
  }

  private wherePresent(particle: Keyed, rules: JsonObject[]): JsonObject[] {
    return rules.length === 0 ? [] : [jsonObject({ if: this.hasAny(keysOf(particle)), then: allOf(rules) })];
  }

  /** What must hold where the particle's place is reached. */
  private demands(particle: Keyed): JsonObject[] {
    const isOptional = mayBeEmpty(particle);
    if (!('members' in particle)) return isOptional ? [] : [this.has(particle.key, particle.min)];
    // How the elements of a repeated group add up is tested as they are written.
    if (particle.max > 1) return isOptional ? [] : [this.hasAny(keysOf(particle))];
    if (particle.kind === 'choice') return this.choiceDemands(particle, isOptional);
    const rules = particle.members.flatMap((member) => this.demands(member));
    return particle.min === 0 && !particle.members.every(mayBeEmpty)
      ? this.wherePresent(particle, rules)
      : rules;
  }

  private choiceDemands(choice: Group<Keyed>, isOptional: boolean): JsonObject[] {
    const { members } = choice;
    const nameOf = (branch: Keyed): string => {
      const keys = keysOf(branch).map((key) => (key === OTHERS ? 'another element' : key));
      return keys.length > 1 ? `(${listed(keys, 'and')})` : keys.join();
    };
    const words = `have ${isOptional ? 'at most' : 'exactly'} one of ${listed(members.map(nameOf), 'and')}`;
    const none = jsonObject({ not: this.hasAny(keysOf(choice)) });
    if (sharesKeys(choice)) {
      const ways = members.map((branch) => {
        const own = keysOf(branch);
        const others = keysOf(choice).filter((key) => !own.includes(key));
        return allOf([...this.demands(branch), jsonObject({ not: this.hasAny(others) })]);
      });
      return [worded(words, { anyOf: isOptional ? [...ways, none] : ways })];
    }
    const ways = members.map((branch) => this.hasAny(keysOf(branch)));
    const speaksForItself = !isOptional && members.every(({ kind }) => kind === 'element');
    const oneOf = isOptional ? [...ways, none] : ways;
    const isMetByPresence = (branch: Keyed): boolean =>
      'members' in branch ? branch.max > 1 : branch.min <= 1;
    return [
      speaksForItself ? jsonObject({ oneOf }) : worded(words, { oneOf }),
      ...members.flatMap((branch) =>
        isMetByPresence(branch)
          ? []
          : this.wherePresent(branch, this.demands({ ...branch, min: Math.max(branch.min, 1) })),
      ),
    ];
  }
}
