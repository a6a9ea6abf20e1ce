// Tests a value's JSON form against a rule, and says where and why it fails.
import { RunError, type RunCode } from '../json/errors.ts';
import { excerpt } from '../json/json-write.ts';
import { isWhole, type Numeric } from '../json/numbers.ts';
import type { Json, JsonObject } from '../json/values.ts';
import { describeKinds, describeRule, keysAskedBy, listed } from '../types/describe-rule.ts';
import type { NamedType } from '../types/model.ts';
import { allowsAll, allowsNothing, kindOfJson, type Rule } from '../types/rules.ts';
import { type Complaint, type DataKey, describeJson, type Fault } from './faults.ts';
import { compilePattern } from './patterns.ts';
import { readExact, wrongType } from './read-simple.ts';
import { broken, brokenSimpleConstraints, sizeComplaint } from './simple-constraints.ts';

/** Reads a value on trial as a named type. `depth` counts its steps from the value that the rule stands on. */
export type NamedTrial = (type: NamedType, json: Json, depth: number) => Fault | undefined;

/** Most breaches only decide an `if` or a `not`, so their words are made on demand. */
interface Breach {
  steps: readonly DataKey[];
  text: () => string;
  code?: RunCode;
}

type Outcome = Breach | undefined;

/** Ends the whole test, since a `not` must never take a limit for a misfit. */
class Undecided extends Error {
  constructor(readonly fault: Fault) {
    super(fault.text);
  }
}

const because = (breach: Outcome, reason: () => string): Outcome =>
  breach && { ...breach, text: () => `${breach.text()} ${reason()}` };

function firstOf<Item>(items: Iterable<Item> | undefined, test: (item: Item) => Outcome): Outcome {
  for (const item of items ?? []) {
    const breach = test(item);
    if (breach) return breach;
  }
  return undefined;
}

/** "must …" where the rule speaks of the value itself, and else the whole rule. */
function demand(rule: Rule, found?: string): string {
  const text = describeRule(rule);
  if (!text.startsWith('it must ')) return `breaks a rule: ${text}.`;
  return `${text.slice('it '.length)}${found === undefined ? '' : `, but ${found}`}.`;
}

const whatItIs = (json: Json): string | undefined =>
  json instanceof Map || Array.isArray(json) ? undefined : `it is ${excerpt(json)}`;

class RuleTest {
  private readonly steps: DataKey[] = [];

  constructor(private readonly tryNamed: NamedTrial) {}

  /** `listedKeys` are those of the type that the rule stands on, which `additionalProperties` leaves alone. */
  test(rule: Rule, json: Json, listedKeys?: ReadonlyMap<string, unknown>): Outcome {
    const breach =
      this.testValue(rule, json) ??
      (json instanceof Map
        ? (this.testPresence(rule, json) ?? this.testKeys(rule, json, listedKeys))
        : undefined) ??
      (Array.isArray(json) ? this.testItems(rule, json) : undefined) ??
      this.testCombined(rule, json);
    return breach && rule.words !== undefined ? this.breach(() => demand(rule, whatItIs(json))) : breach;
  }

  private breach(text: () => string, ...further: DataKey[]): Breach {
    return { steps: [...this.steps, ...further], text };
  }

  private complain(complaint: Complaint | undefined, ...further: DataKey[]): Outcome {
    if (complaint?.code === 'limit')
      throw new Undecided({ ...complaint, steps: [...this.steps, ...further] });
    return complaint && this.breach(() => withoutAuthorAdvice(complaint), ...further);
  }

  private testAt(step: DataKey, rule: Rule | undefined, json: Json | undefined): Outcome {
    if (!rule || json === undefined) return undefined;
    this.steps.push(step);
    const breach = this.test(rule, json);
    this.steps.pop();
    return breach;
  }

  private testValue({ kinds, format, constraints, named }: Rule, json: Json): Outcome {
    const kind = kindOfJson(json);
    const isInteger = (): boolean => kind === 'number' && isWhole(json as Numeric);
    if (kinds && !kinds.includes(kind) && !(kinds.includes('integer') && isInteger()))
      return this.breach(() => broken(`be ${describeKinds(kinds)}`, `it is ${describeJson(json)}`).text);
    if (format && kind === 'string' && readExact(format, json, 'UTC') === undefined)
      return this.complain(wrongType(format, json));
    const breach = constraints && this.complain(brokenSimpleConstraints(constraints, json)[0]);
    const fault = breach ? undefined : named && this.tryNamed(named, json, this.steps.length);
    return breach ?? (fault && this.complain(fault, ...fault.steps));
  }

  private testPresence(rule: Rule, json: JsonObject): Outcome {
    const needs = (keys: readonly string[] | undefined): Outcome =>
      firstOf(keys, (key) => (json.has(key) ? undefined : this.breach(() => 'is missing.', key)));
    return (
      needs(rule.required) ??
      this.complain(sizeComplaint(json.size, 'key', rule.minProperties, rule.maxProperties)) ??
      firstOf(rule.dependentRequired, ([key, others]) =>
        json.has(key) ? because(needs(others), () => `It is needed beside ${key}.`) : undefined,
      ) ??
      firstOf(rule.dependentSchemas, ([key, inner]) =>
        json.has(key)
          ? because(this.test(inner, json), () => `That is the rule where there is ${key}.`)
          : undefined,
      )
    );
  }

  private matches(pattern: string, key: string): boolean {
    try {
      return compilePattern(pattern).test(key);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      const text = `cannot be tested against ${pattern}. ${error.message}`;
      throw new Undecided({ code: error.problems[0].code, text, steps: [...this.steps, key] });
    }
  }

  private testKeys(rule: Rule, json: JsonObject, listedKeys?: ReadonlyMap<string, unknown>): Outcome {
    const { properties, patternProperties, additionalProperties: others, propertyNames } = rule;
    const breach = firstOf(properties, ([key, inner]) => this.testAt(key, inner, json.get(key)));
    if (breach || !(patternProperties || others || propertyNames)) return breach;
    const patterns = [...(patternProperties ?? [])];
    const unwanted = (key: string): Breach => {
      const sources = patterns.map(([pattern]) => pattern);
      const hint = sources.length > 0 ? `, or give it a name that matches ${listed(sources, 'or')}` : '';
      return { ...this.breach(() => `is not a key of this type. Remove it${hint}.`, key), code: 'extra-key' };
    };
    return firstOf(json, ([key, member]) => {
      const badName = this.testAt(key, propertyNames, key);
      if (badName) return { ...badName, text: () => `is not allowed as a key. The name ${badName.text()}` };
      const matching = patterns.filter(([pattern]) => this.matches(pattern, key));
      if (!others || matching.length > 0 || (properties ?? listedKeys)?.has(key))
        return firstOf(matching, ([, inner]) => this.testAt(key, inner, member));
      return allowsNothing(others) ? unwanted(key) : this.testAt(key, others, member);
    });
  }

  private testItems(rule: Rule, json: Json[]): Outcome {
    const { prefixItems, items, contains, minContains = 1, maxContains = Infinity } = rule;
    if (items && allowsNothing(items) && json.length > (prefixItems?.length ?? 0))
      return this.complain(sizeComplaint(json.length, 'item', 0, prefixItems?.length ?? 0));
    const positions = items ? json.keys() : prefixItems?.keys();
    const breach = firstOf(positions, (index) =>
      this.testAt(index, prefixItems?.[index] ?? items, json[index]),
    );
    if (breach || !contains) return breach;
    const count = json.filter((item, index) => !this.testAt(index, contains, item)).length;
    if (count >= minContains && count <= maxContains) return undefined;
    const asked = { contains, minContains, maxContains: rule.maxContains };
    return this.breach(() => demand(asked, `it has ${count || 'none'}`));
  }

  private testCombined(rule: Rule, json: Json): Outcome {
    const { anyOf, oneOf, not } = rule;
    const fits = (member: Rule): boolean => !this.test(member, json);
    if (not && fits(not)) return this.breach(() => demand({ not }, whatItIs(json)));
    if (anyOf && !anyOf.some(fits)) return this.breach(() => demand({ anyOf }, whatItIs(json)));
    const fitting = oneOf?.filter(fits) ?? [];
    if (oneOf && fitting.length !== 1) {
      return this.breach(() => {
        const keys = keysAskedBy(oneOf) && keysAskedBy(fitting);
        return demand({ oneOf }, keys ? `it has ${listed(keys, 'and') || 'none'}` : whatItIs(json));
      });
    }
    return firstOf(rule.allOf, (member) => this.test(member, json)) ?? this.testCondition(rule, json);
  }

  private testCondition({ if: condition, then, else: otherwise }: Rule, json: Json): Outcome {
    if (!condition || !(then || otherwise)) return undefined;
    const holds = !this.test(condition, json);
    const breach = this.test((holds ? then : otherwise) ?? {}, json);
    if (allowsAll(condition)) return breach;
    return because(
      breach,
      () => `That is the rule ${holds ? 'where' : 'unless'} ${describeRule(condition, 'fact')}.`,
    );
  }
}

/** Advice on changing a type would miss, since a rule has no form in which to follow it. */
const withoutAuthorAdvice = ({ text, advice = [] }: Complaint): string =>
  advice.reduce((rest, piece) => rest.replace(piece, ''), text);

/** The first place at which a value breaks a rule. Its steps start at that value. */
export function brokenRule(
  rule: Rule,
  json: Json,
  tryNamed: NamedTrial,
  listedKeys?: ReadonlyMap<string, unknown>,
): Fault | undefined {
  try {
    const breach = new RuleTest(tryNamed).test(rule, json, listedKeys);
    return breach && { code: breach.code ?? 'constraint', text: breach.text(), steps: [...breach.steps] };
  } catch (error) {
    if (error instanceof Undecided) return error.fault;
    throw error;
  }
}
