// Rules in words, for the editor and for messages.
import { excerpt } from '../json/json-write.ts';
import { counted } from '../json/words.ts';
import { describeWithArticle } from './describe.ts';
import type { Constraints } from './model.ts';
import { allowsAll, allowsNothing, type JsonKind, type Rule } from './rules.ts';

/** A fact says "it is 5", and a demand "it must be 5". */
type Mood = 'fact' | 'demand';

/** One thing that is said of a subject. `predicate` goes on from "must", as in "be at least 5". */
interface Claim {
  subject: string;
  predicate: string;
  isDenied?: boolean;
}

/** A text is a clause that is already in its mood. */
type Clause = Claim | string;

const SHOWN_ITEMS = 8;
const LONGEST_DESCRIPTION = 400;

const KIND_WORDS: Readonly<Record<JsonKind, string>> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  object: 'an object',
  array: 'a list',
  null: 'null',
};

/** Such as "a, b or c". A long list is cut. */
export function listed(words: readonly string[], last: 'and' | 'or'): string {
  const rest = words.length - SHOWN_ITEMS;
  const shown = rest > 1 ? [...words.slice(0, SHOWN_ITEMS), `${rest} more`] : words;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1)}` : shown.join('');
}

export const describeKinds = (kinds: readonly JsonKind[]): string =>
  listed(
    kinds.map((kind) => KIND_WORDS[kind]),
    'or',
  );

/** The key that each of some rules asks for, where that is all that they ask. */
export function keysAskedBy(rules: readonly Rule[]): string[] | undefined {
  // To ask for a list with an item in it is to ask for its key, as XML sees it.
  const asksForAnItem = (rule: Rule): boolean =>
    rule.constraints?.minItems === 1 && Object.keys(rule).length === 1;
  const keys = rules.flatMap(({ required, properties, ...others }) => {
    const isPlain = [...(properties ?? [])].every(
      ([key, inner]) => key === required?.[0] && asksForAnItem(inner),
    );
    return required?.length === 1 && isPlain && Object.keys(others).length === 0 ? required : [];
  });
  return keys.length === rules.length ? keys : undefined;
}

function sizes(noun: string, least: number | undefined, most: number | undefined): string[] {
  if (least !== undefined && least === most) return [`exactly ${counted(least, noun)}`];
  return [
    ...(least === undefined ? [] : [`at least ${counted(least, noun)}`]),
    ...(most === undefined ? [] : [`at most ${counted(most, noun)}`]),
  ];
}

function constraintPredicates(constraints: Constraints): string[] {
  const bounds = [
    ['be', constraints.const],
    ['be at least', constraints.minimum],
    ['be at most', constraints.maximum],
    ['be more than', constraints.exclusiveMinimum],
    ['be less than', constraints.exclusiveMaximum],
    ['be a multiple of', constraints.multipleOf],
  ] as const;
  const choices = constraints.enum?.map((choice) => excerpt(choice));
  return [
    ...bounds.flatMap(([words, value]) => (value === undefined ? [] : `${words} ${excerpt(value)}`)),
    ...(choices ? [`be ${listed(choices, 'or') || 'left out'}`] : []),
    ...(constraints.pattern === undefined ? [] : [`match the pattern ${constraints.pattern}`]),
    ...sizes('character', constraints.minLength, constraints.maxLength).map((size) => `have ${size}`),
    ...sizes('item', constraints.minItems, constraints.maxItems).map((size) => `have ${size}`),
    ...(constraints.uniqueItems ? ['have no repeated item'] : []),
  ];
}

function spell(clause: Clause, mood: Mood): string {
  if (typeof clause === 'string') return clause;
  const { subject, predicate, isDenied } = clause;
  if (mood === 'demand') return `${subject} must ${isDenied ? 'not ' : ''}${predicate}`;
  const [, verb = '', rest = ''] = /^(\S*)(.*)$/s.exec(predicate) ?? [];
  if (verb === 'be') return `${subject} is${isDenied ? ' not' : ''}${rest}`;
  if (isDenied) return `${subject} does not ${predicate}`;
  return `${subject} ${verb === 'have' ? 'has' : verb.replace(/(?<=ch)$/, 'e') + 's'}${rest}`;
}

class Description {
  constructor(
    private readonly subject: string,
    private readonly mood: Mood,
  ) {}

  text(rule: Rule): string {
    const clauses = this.clauses(rule);
    return (
      clauses.map((clause) => spell(clause, this.mood)).join(' and ') || `${this.subject} can be anything`
    );
  }

  private claim(predicate: string): Claim {
    return { subject: this.subject, predicate };
  }

  private fact(rule: Rule, subject = this.subject): string {
    return new Description(subject, 'fact').text(rule);
  }

  private about(subject: string, rule: Rule | undefined): Clause[] {
    return rule ? new Description(subject, this.mood).clauses(rule) : [];
  }

  private keyName(key: string): string {
    return this.subject === 'it' ? key : `${this.subject}.${key}`;
  }

  private clauses(rule: Rule): Clause[] {
    if (rule.words !== undefined) return [this.claim(rule.words)];
    const type = rule.named ?? rule.format;
    // That a value is an object or a list goes without saying beside what is said of its members.
    const kinds = (rule.properties ?? rule.required ?? rule.items ?? type) ? undefined : rule.kinds;
    const predicates = [
      ...(kinds ? [`be ${describeKinds(kinds)}`] : []),
      ...(type ? [`be ${describeWithArticle(type)}`] : []),
      ...constraintPredicates(rule.constraints ?? {}),
    ];
    return [
      ...predicates.map((predicate) => this.claim(predicate)),
      ...this.keyClauses(rule),
      ...this.itemClauses(rule),
      ...(rule.allOf ?? []).flatMap((member) => this.clauses(member)),
      ...(rule.anyOf ? [this.alternatives(rule.anyOf, 'at least one')] : []),
      ...(rule.oneOf ? [this.alternatives(rule.oneOf, 'exactly one')] : []),
      ...(rule.not ? [this.denial(rule.not)] : []),
      ...this.conditionClauses(rule),
    ];
  }

  private keyClauses(rule: Rule): Clause[] {
    const { properties = new Map<string, Rule>(), patternProperties = [], dependentRequired = [] } = rule;
    // "land is 5" already says that there is a land.
    const isImplied = (key: string): boolean => this.mood === 'fact' && !allowsAll(properties.get(key) ?? {});
    const required = rule.required?.filter((key) => !isImplied(key)) ?? [];
    const having = (key: string, inner: Rule): string =>
      `where ${this.fact({ required: [key] })}, ${this.text(inner)}`;
    return [
      ...(required.length > 0 ? [this.claim(`have ${listed(required, 'and')}`)] : []),
      ...[...properties].flatMap(([key, inner]) => this.about(this.keyName(key), inner)),
      ...[...patternProperties].flatMap(([pattern, inner]) =>
        allowsAll(inner)
          ? `keys that match ${pattern} are allowed`
          : this.about(`each key that matches ${pattern}`, inner),
      ),
      ...this.about('each other key', rule.additionalProperties),
      ...this.about('the name of each key', rule.propertyNames),
      ...sizes('key', rule.minProperties, rule.maxProperties).map((size) => this.claim(`have ${size}`)),
      ...[...dependentRequired].map(([key, others]) => having(key, { required: others })),
      ...[...(rule.dependentSchemas ?? [])].map(([key, inner]) => having(key, inner)),
    ];
  }

  private itemClauses({ prefixItems, items, contains, minContains, maxContains }: Rule): Clause[] {
    const containing = (inner: Rule): Claim => {
      const amounts = sizes('item', minContains === 0 ? undefined : (minContains ?? 1), maxContains);
      const amount = amounts.join(' and ') || 'any number of items';
      return this.claim(`have ${amount} where ${this.fact(inner, 'the item')}`);
    };
    return [
      ...(prefixItems ?? []).flatMap((inner, index) => this.about(`item ${index + 1}`, inner)),
      ...this.about(prefixItems ? 'each further item' : 'each item', items),
      ...(contains ? [containing(contains)] : []),
    ];
  }

  private alternatives(members: readonly Rule[], amount: string): Clause {
    const keys = keysAskedBy(members);
    if (keys) return this.claim(`have ${amount} of ${listed(keys, 'and')}`);
    const facts = members.map((member) => this.fact(member)).join('; ');
    return `${amount} of these ${this.mood === 'fact' ? 'holds' : 'must hold'} (${facts})`;
  }

  private denial(rule: Rule): Clause {
    if (allowsAll(rule)) return this.claim('be left out');
    const keys = rule.anyOf && Object.keys(rule).length === 1 && keysAskedBy(rule.anyOf);
    if (keys) return { ...this.claim(`have ${listed(keys, 'or')}`), isDenied: true };
    const [first, ...others] = new Description(this.subject, 'fact').clauses(rule);
    if (typeof first === 'object' && others.length === 0) return { ...first, isDenied: !first.isDenied };
    return { ...this.claim(`be so that ${this.fact(rule)}`), isDenied: true };
  }

  private conditionClauses({ if: condition, then, else: otherwise }: Rule): Clause[] {
    if (!condition) return [];
    if (allowsAll(condition)) return this.clauses(then ?? {});
    if (allowsNothing(condition)) return this.clauses(otherwise ?? {});
    const fact = this.fact(condition);
    if (!then) return otherwise ? [`unless ${fact}, ${this.text(otherwise)}`] : [];
    return [`where ${fact}, ${this.text(then)}${otherwise ? `; otherwise ${this.text(otherwise)}` : ''}`];
  }
}

/** A rule as a clause without a full stop, such as `where land is "US", it must have zip`. */
export function describeRule(rule: Rule, mood: Mood = 'demand'): string {
  const text = new Description('it', mood).text(rule);
  return text.length > LONGEST_DESCRIPTION ? `${text.slice(0, LONGEST_DESCRIPTION)}…` : text;
}
