// How the direct reader treats the element of each type, worked out when the first such element is met.
import { numberFromText, isWhole } from '../../json/numbers.ts';
import { type Json, slotOf, type Struct, type Value } from '../../json/values.ts';
import { meetsConstraints, presenceTest } from '../../runtime/constraints.ts';
import { readExact } from '../../runtime/read-simple.ts';
import { admitsNull, defaultOf, type ResolvedType, resolve, type Type } from '../../types/model.ts';
import { constraintsOf, needsJsonForm } from '../../types/rules.ts';
import { itemTypeIfList } from '../shape.ts';
import { Unreadable } from '../text-values.ts';
import type { XmlAnnotation } from './annotation.ts';
import { absentValue, keysOf, type XmlKey, type XmlKeys } from './keys.ts';
import type { XmlReader } from './read.ts';
import type { SeenName } from './scope.ts';
import { isZonedDay, withWhitespaceRule } from './simple-values.ts';

/** Undefined for a text that is empty, does not fit or calls for a notice: the general reader then has a say. */
export type ReadText = (text: string) => Value | undefined;

/** Where the members of one key go. */
export interface Target {
  key: XmlKey;
  slot: string;
  /** That of one member: for a list, of one item. */
  plan: Plan;
}

/** A place in a type. It is `general` where its elements are built as trees and handed to the general reader. */
export class Plan {
  way: 'text' | 'object' | 'list' | 'general' = 'general';
  readText: ReadText = () => undefined;
  keys: XmlKeys | undefined;
  /** The target of each name met so far. It is null for a name that no key takes. */
  readonly byName = new Map<SeenName, Target | 'unused' | null>();
  readonly targets = new Map<XmlKey, Target>();
  /** An object with no key set. */
  readonly empty: Struct = {};
  /** The keys that must be looked at when the element ends. */
  readonly unsettled: { key: XmlKey; slot: string; isPlainList: boolean }[] = [];
  hasRightKeys: ((keys: Iterable<string>) => boolean) | undefined;
  items: Plan | undefined;

  constructor(
    readonly type: Type,
    readonly xml: XmlAnnotation,
  ) {}
}

export const fitsLength = (list: Type, length: number): boolean =>
  constraintsOf(list).every(
    ({ minItems = 0, maxItems = Infinity }) => length >= minItems && length <= maxItems,
  );

/** True for a key whose value depends on all its elements together. */
const needsSiblings = ({ type, isList, group }: XmlKey): boolean =>
  group !== undefined ||
  (isList ? needsJsonForm(type) || admitsNull(type) : itemTypeIfList(type) !== undefined);

export class Planner {
  private readonly plans = new Map<Type, Plan>();

  /** `general` holds the types that an earlier try has found to need the general reader. */
  constructor(
    private readonly reader: XmlReader,
    private readonly general: ReadonlySet<Type>,
  ) {}

  planFor(type: Type, xml: XmlAnnotation): Plan {
    const resolved = resolve(type);
    const known = resolved.kind === 'object' ? this.plans.get(type) : undefined;
    if (known) return known;
    const plan = new Plan(type, xml);
    this.plans.set(type, plan);
    if (this.general.has(resolved)) return plan;
    if (resolved.kind === 'object') this.planObject(plan, resolved);
    else if (resolved.kind === 'list') plan.way = needsJsonForm(type) ? 'general' : 'list';
    else this.planText(plan, resolved);
    return plan;
  }

  targetOf(plan: Plan, key: XmlKey): Target {
    const known = plan.targets.get(key);
    if (known) return known;
    const type = (key.isList ? itemTypeIfList(key.type) : undefined) ?? key.type;
    const target = { key, slot: slotOf(key.key), plan: this.planFor(type, key.xml) };
    plan.targets.set(key, target);
    return target;
  }

  private planObject(plan: Plan, type: ResolvedType): void {
    const keys = keysOf(type);
    if (!keys || keys.extras || keys.keepsNil || [...keys.byKey.values()].some(needsSiblings)) return;
    if (needsJsonForm(plan.type)) {
      plan.hasRightKeys = presenceTest(plan.type);
      const hasDefaults = [...keys.byKey.values()].some((key) => defaultOf(key.type) !== undefined);
      if (!plan.hasRightKeys || hasDefaults) return;
    }
    plan.way = 'object';
    plan.keys = keys;
    for (const key of keys.byKey.values()) {
      const slot = slotOf(key.key);
      plan.empty[slot] = undefined;
      const isPlainList = key.isList && constraintsOf(key.type).length === 0;
      if (key.required || key.isList || absentValue(key) !== undefined || defaultOf(key.type) !== undefined)
        plan.unsettled.push({ key, slot, isPlainList });
    }
  }

  private planText(plan: Plan, type: ResolvedType): void {
    const { texts, trials } = this.reader;
    const constraints = constraintsOf(plan.type);
    const checked = (json: Json | undefined): Json | undefined =>
      json === undefined || constraints.every((rules) => meetsConstraints(rules, json)) ? json : undefined;
    switch (type.kind) {
      case 'string':
        plan.readText =
          constraints.length === 0 && !plan.xml.whitespace
            ? (text) => text
            : (text) => checked(withWhitespaceRule(text, plan.xml));
        break;
      case 'number':
      case 'integer':
      case 'timeStamp':
        plan.readText = (text) => {
          const number = numberFromText(text.trim());
          return number === undefined || (type.kind !== 'number' && !isWhole(number))
            ? undefined
            : checked(number);
        };
        break;
      case 'boolean':
      case 'guid':
      case 'date':
      case 'dateTime':
      case 'duration':
      case 'binary':
        plan.readText = (text) => {
          if (text.trim() === '' || (type.kind === 'date' && isZonedDay(text))) return undefined;
          const json = texts.read(type, withWhitespaceRule(text, plan.xml));
          if (json instanceof Unreadable || checked(json) === undefined) return undefined;
          return readExact(type, json, trials.options.timeZone);
        };
        break;
      default:
        return;
    }
    plan.way = 'text';
  }
}
