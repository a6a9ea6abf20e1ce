// Follows the objects of an input through one expression, and notes the keys that it reads on the way. Where it
// cannot be told what becomes of an object, as when it is compared or turned into Json, it is used whole.
import {
  childrenOf,
  isNullLiteral,
  literalText,
  type Node,
  type NodeOf,
  staticKeyOf,
} from '../../expression/ast.ts';
import { itemGiverIn, keyNamesIn } from '../../expression/calls.ts';
import type { Binding } from '../../expression/scope.ts';
import type { Site } from '../../expression/site.ts';
import type { FunctionDefinition } from '../../functions/definition.ts';
import { keptExtras, type ObjectType, resolve, type Type, UNKNOWN } from '../../types/model.ts';
import { type Held, keepsKeys, objectsOf, putUnder, readKey, useAs, useWhole } from './places.ts';

export interface Surroundings {
  heldBy(binding: Binding): readonly Held[];
  /** False where a value that is brought to another type must have all the keys of that type. */
  followsCopies: boolean;
}

type Parameters = ReadonlyMap<string, readonly Held[]>;

/** How many objects a function may put around one that it was given. A group or a pair is one. */
const DEEPEST_WRAPPING = 2;

const sharesKeys = (one: ObjectType, other: ObjectType): boolean =>
  one === other || [...one.fields].some(([key, field]) => other.fields.get(key) === field);

/** The keys under which a function's result has the objects that it was given, such as `items` in a group. */
function pathsTo(given: readonly ObjectType[], result: Type, depth = 0): string[][] {
  return objectsOf(result).flatMap((object) => {
    if (given.some((other) => sharesKeys(object, other))) return [[]];
    if (depth === DEEPEST_WRAPPING) return [];
    return [...object.fields].flatMap(([key, { type }]) =>
      pathsTo(given, type, depth + 1).map((path) => [key, ...path]),
    );
  });
}

class Follower {
  constructor(
    private readonly site: Site,
    private readonly surroundings: Surroundings,
    private readonly parameters: Parameters = new Map(),
  ) {}

  follow(node: Node): readonly Held[] {
    switch (node.kind) {
      case 'name': {
        const binding = this.site.scope.bindings.get(node.name);
        return this.parameters.get(node.name) ?? (binding ? this.surroundings.heldBy(binding) : []);
      }
      case 'group':
        return this.follow(node.inner);
      case 'key':
      case 'index':
        return this.access(node);
      case 'call':
        return this.call(node);
      case 'list':
        return node.items.flatMap((item) => this.copy(item, this.partOf(node)));
      case 'object':
        return node.entries.flatMap(({ key, value }) =>
          putUnder(this.copy(value, this.partOf(node, key)), [key]),
        );
      case 'conditional':
        this.use(node.test);
        return [node.whenTrue, node.whenFalse].flatMap((branch) => this.copy(branch, this.typeOf(node)));
      case 'binary': {
        const sides = [node.left, node.right];
        if (node.operator === '??') return sides.flatMap((side) => this.copy(side, this.typeOf(node)));
        sides.forEach((side) => (sides.some(isNullLiteral) ? this.follow(side) : this.use(side)));
        return [];
      }
      default:
        childrenOf(node).forEach((child) => this.use(child));
        return [];
    }
  }

  private typeOf(node: Node): Type {
    return this.site.facts.get(node)?.type ?? UNKNOWN;
  }

  /** The type of a written-out list's items, or of a written-out object's key. */
  private partOf(node: Node, key?: string): Type {
    const type = resolve(this.typeOf(node));
    if (key === undefined) return type.kind === 'list' ? type.items : UNKNOWN;
    return (type.kind === 'object' && type.fields.get(key)?.type) || UNKNOWN;
  }

  private use(node: Node): void {
    useAs(this.follow(node), this.typeOf(node));
  }

  private copy(node: Node, to: Type): readonly Held[] {
    const [holdings, from] = [this.follow(node), this.typeOf(node)];
    const isFollowed = this.surroundings.followsCopies || objectsOf(from)[0] === objectsOf(to)[0];
    if (isFollowed && keepsKeys(from, to)) return holdings;
    useAs(holdings, from);
    return [];
  }

  private access(node: NodeOf<'key'> | NodeOf<'index'>): readonly Held[] {
    const holdings = this.follow(node.target);
    const target = resolve(this.typeOf(node.target));
    if (node.kind === 'index') this.use(node.index);
    if (target.kind === 'list' || target.kind === 'dictionary') return holdings;
    const key = staticKeyOf(node);
    const holders = target.kind === 'oneOf' ? target.variants.map(resolve) : [target];
    const fields = holders.map((holder) => holder.kind === 'object' && holder.fields.get(key ?? ''));
    const isPlain = holders.every(
      (holder, index) => fields[index] || (holder.kind === 'object' && !keptExtras(holder)),
    );
    if (key === undefined || !isPlain) {
      useAs(holdings, target);
      return [];
    }
    // The key of a One of has a type that those of its variants are brought to.
    const value = readKey(holdings, key);
    if (target.kind === 'object') return value;
    const types = fields.flatMap((field) => (field ? [field.type] : []));
    if (types.every((type) => keepsKeys(type, this.typeOf(node)))) return value;
    useWhole(value);
    return [];
  }

  /** What of the receiver may reach the result. */
  private receive(node: NodeOf<'call'>, definition: FunctionDefinition | undefined): readonly Held[] {
    const holdings = this.follow(node.target);
    const type = this.typeOf(node.target);
    // Which variant a value is gets decided when it is read.
    if (definition?.tellsVariant) return [];
    if (definition?.readsKeys === 'none') return holdings;
    const keys = keyNamesIn(node).map(literalText);
    if (definition?.readsKeys !== 'named' || keys.includes(undefined)) {
      useAs(holdings, type);
      return [];
    }
    if (resolve(type).kind !== 'dictionary') for (const key of keys) readKey(holdings, key ?? '');
    return holdings;
  }

  private call(node: NodeOf<'call'>): readonly Held[] {
    const definition = this.site.facts.get(node)?.definition;
    const receiver = this.receive(node, definition);
    const inResult = (holdings: readonly Held[], from: Node): Held[] =>
      holdings.length === 0
        ? []
        : pathsTo(objectsOf(this.typeOf(from)), this.typeOf(node)).flatMap((keys) =>
            putUnder(holdings, keys),
          );

    const passed = node.args.flatMap((argument, position) => {
      const parameter = definition?.parameters[position];
      if (parameter?.kind === 'typeName') return [];
      const holdings =
        argument.kind === 'lambda'
          ? new Follower(
              this.site,
              this.surroundings,
              new Map(this.parameters).set(argument.parameter, receiver),
            ).follow(argument.body)
          : this.follow(argument);
      if (parameter?.isPassedOn) return inResult(holdings, argument);
      useAs(holdings, this.typeOf(argument));
      return [];
    });
    return itemGiverIn(node) ? passed : [...inResult(receiver, node.target), ...passed];
  }
}

/** What the value of an expression may hold. */
export const followSite = (site: Site, surroundings: Surroundings): readonly Held[] =>
  new Follower(site, surroundings).follow(site.node);
