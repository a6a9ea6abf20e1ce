import { variantNames } from './describe.ts';
import {
  admitsNull,
  isSimple,
  keptExtras,
  type ObjectType,
  type OneOfType,
  type ResolvedType,
  resolve,
  type Type,
} from './model.ts';
import { PairMemo } from './pair-memo.ts';
import { haveSameForm } from './same-form.ts';

/** Why one type cannot be assigned to another, and where inside them. */
export interface Misfit {
  reason: 'type' | 'null' | 'missing-key';
  /** The keys that lead to the place. */
  keys: string[];
  from: Type;
  to: Type;
}

const PLAIN_JSON_KINDS = new Set(['string', 'boolean', 'number', 'integer', 'dictionary']);

/** A clash of types is reported before a possible null, since a default would not mend it. */
const worstOf = (misfits: (Misfit | undefined)[]): Misfit | undefined =>
  misfits.find((misfit) => misfit && misfit.reason !== 'null') ?? misfits.find(Boolean);

const underKey = (key: string, misfit: Misfit | undefined): Misfit | undefined =>
  misfit && { ...misfit, keys: [key, ...misfit.keys] };

class Comparison {
  /** A pair counts as fitting while it is being compared; that is what lets recursive types fit. */
  readonly #verdicts = new PairMemo<Misfit | 'clash' | 'fits' | undefined>();
  /** The pairs that count as fitting. Those after one that turns out not to may have relied on it. */
  readonly #fitting: [ResolvedType, ResolvedType][] = [];

  whole(from: Type, to: Type): Misfit | undefined {
    const losesNull = admitsNull(from) && !admitsNull(to) && resolve(to).kind !== 'unknown';
    return this.ignoringNull(from, to) ?? (losesNull ? { reason: 'null', keys: [], from, to } : undefined);
  }

  ignoringNull(from: Type, to: Type): Misfit | undefined {
    const [source, target] = [resolve(from), resolve(to)];
    if (source === target || ['unknown', 'null'].includes(source.kind) || target.kind === 'unknown')
      return undefined;
    const verdict = this.#verdicts.get(source, target) ?? this.#judge(source, target);
    if (verdict === 'fits') return undefined;
    return verdict === 'clash' ? { reason: 'type', keys: [], from, to } : verdict;
  }

  #judge(source: ResolvedType, target: ResolvedType): Misfit | 'clash' | 'fits' {
    const position = this.#fitting.push([source, target]) - 1;
    this.#verdicts.set(source, target, 'fits');
    const misfit = this.#structures(source, target);
    if (!misfit) return 'fits';
    for (const pair of this.#fitting.splice(position)) this.#verdicts.set(...pair, undefined);
    this.#verdicts.set(source, target, misfit);
    return misfit;
  }

  #structures(source: ResolvedType, target: ResolvedType): Misfit | 'clash' | undefined {
    if (source.kind === 'oneOf')
      return worstOf(source.variants.map((variant) => this.ignoringNull(variant, target)));
    switch (target.kind) {
      case 'oneOf':
        return target.variants.some((variant) => !this.#intoVariant(source, variant)) ? undefined : 'clash';
      case 'json':
        if (source.kind === 'list') return this.ignoringNull(source.items, target) && 'clash';
        if (source.kind === 'object') return source.isResponse && 'clash';
        return source.kind === 'json' || PLAIN_JSON_KINDS.has(source.kind) ? undefined : 'clash';
      case 'list':
        if (source.kind !== 'list') return 'clash';
        if (resolve(target.items).kind === 'json' && isSimple(source.items)) return 'clash';
        return this.whole(source.items, target.items);
      case 'dictionary':
        if (source.kind === 'dictionary') return this.whole(source.values, target.values);
        return source.kind === 'object' ? this.#keysInto(source, target.values, () => true) : 'clash';
      case 'object':
        return source.kind === 'object' ? this.#objects(source, target) : 'clash';
      default:
        return source.kind === target.kind || (source.kind === 'integer' && target.kind === 'number')
          ? undefined
          : 'clash';
    }
  }

  #intoVariant(source: Type, variant: Type): Misfit | 'clash' | undefined {
    return resolve(variant).kind === 'unknown' ? 'clash' : this.ignoringNull(source, variant);
  }

  /** Compares the chosen keys of an object, and its kept extra keys, with one type. */
  #keysInto(source: ObjectType, values: Type, isChosen: (key: string) => boolean): Misfit | undefined {
    const extras = keptExtras(source);
    const chosen = [...source.fields].filter(([key]) => isChosen(key));
    const misfits = chosen.map(([key, field]) => underKey(key, this.whole(field.type, values)));
    return worstOf([...misfits, extras && this.whole(extras, values)]);
  }

  #objects(source: ObjectType, target: ObjectType): Misfit | undefined {
    const misfits = [...target.fields].map(([key, { type: to, required }]): Misfit | undefined => {
      const field = source.fields.get(key);
      if (!field) return required ? { reason: 'missing-key', keys: [key], from: source, to } : undefined;
      if (!required) return underKey(key, this.ignoringNull(field.type, to));
      return underKey(key, this.whole(field.required ? field.type : { ...field.type, nullable: true }, to));
    });
    const extras = keptExtras(target);
    return worstOf([...misfits, extras && this.#keysInto(source, extras, (key) => !target.fields.has(key))]);
  }
}

/** Undefined where `from` may be assigned to `to` without a conversion. */
export const findMisfit = (from: Type, to: Type): Misfit | undefined => new Comparison().whole(from, to);

export const isAssignable = (from: Type, to: Type): boolean => findMisfit(from, to) === undefined;

/** As `isAssignable`, for a place that also takes null. */
export const isAssignableOrNull = (from: Type, to: Type): boolean =>
  new Comparison().ignoringNull(from, to) === undefined;

/** The position of the variant that a value becomes: the first that it is assignable to, or -1. */
export const variantFor = (from: Type, to: OneOfType): number =>
  to.variants.findIndex(
    (variant) => resolve(variant).kind !== 'unknown' && isAssignableOrNull(from, variant),
  );

/** Between two One ofs a variant stays itself where the target has it, by name or else by form. */
export function matchingVariant(from: OneOfType, index: number, to: OneOfType): number {
  const variant = from.variants[index];
  if (!variant) return -1;
  const namesake = variantNames(to).indexOf(variantNames(from)[index] ?? '');
  const namesakeType = to.variants[namesake];
  if (namesakeType && isAssignableOrNull(variant, namesakeType)) return namesake;
  const twin = to.variants.findIndex((candidate) => haveSameForm(variant, candidate));
  return twin >= 0 ? twin : variantFor(variant, to);
}
