// Changes to a project that might let refused data through. Whoever offers one tries it on the data first.
import { isNumeric, type Json, type Options, type RunProblem, stepsOf } from '../../engine/json/index.ts';
import { type Project, typeOfVariable, type TypePlace, type Variable } from '../../engine/project/index.ts';
import {
  childAt,
  type Constraints,
  describeWithArticle,
  keptExtras,
  keyOfStep,
  pathText,
  resolve,
  type SimpleKind,
  type Type,
  typeAt,
  type TypeStep,
} from '../../engine/types/index.ts';
import type { DataRemedy } from './remedies.ts';
import { flowOf, type Setup } from './setup.ts';

export interface Candidate {
  title: string;
  /** What else it means, in a sentence. */
  effect: string;
  remedy: DataRemedy;
}

const RULE_WORDS: Readonly<Partial<Record<keyof Constraints, string>>> = {
  pattern: 'pattern',
  enum: 'list of allowed values',
  const: 'fixed value',
  minLength: 'shortest length',
  maxLength: 'longest length',
  minimum: 'minimum',
  maximum: 'maximum',
  exclusiveMinimum: 'lower bound',
  exclusiveMaximum: 'upper bound',
  multipleOf: '"multiple of" rule',
  minItems: 'least number of items',
  maxItems: 'greatest number of items',
  uniqueItems: 'rule against repeats',
};

function typeStep(parent: Type | undefined, key: string): TypeStep {
  const type = parent && resolve(parent);
  if (type?.kind === 'list') return 'items';
  if (type?.kind === 'dictionary') return 'values';
  return type?.kind === 'object' && !type.fields.has(key) && keptExtras(type) ? 'extras' : { key };
}

/** The place in a type that a JSON Pointer into its data leads to. */
export function typePathOf(root: Type, dataPath: string): TypeStep[] {
  let type: Type | undefined = root;
  return stepsOf(dataPath).map((key) => {
    const step = typeStep(type, key);
    type = type && childAt(type, step);
    return step;
  });
}

function kindOf(json: Json | undefined): SimpleKind | 'json' {
  if (typeof json === 'string') return 'string';
  if (typeof json === 'boolean') return 'boolean';
  return isNumeric(json) ? 'number' : 'json';
}

/** For one fault of the variable at `owner`. `found` is the faulty value, and `columnName` its header in a table. */
export function typeCandidates(
  { project, owner, variable }: { project: Project; owner: string; variable: Variable },
  { code, path = '' }: RunProblem,
  found: Json | undefined,
  columnName?: string,
): Candidate[] {
  const root = typeOfVariable(project, variable);
  const place: TypePlace = { owner, path: typePathOf(root, path) };
  const nameOf = (steps: readonly TypeStep[]): string =>
    (keyOfStep(steps[0]) === undefined ? variable.name : '') + pathText(root, steps);
  const name = columnName ?? nameOf(place.path);
  const needsDefault = 'Actions that read it may then need a default.';
  switch (code) {
    case 'missing-key':
      return [{ title: `Make ${name} optional`, effect: needsDefault, remedy: { kind: 'optional', place } }];
    case 'null-not-allowed': {
      const title = `Let ${name} be ${columnName === undefined ? 'null' : 'empty'}`;
      return [{ title, effect: needsDefault, remedy: { kind: 'nullable', place } }];
    }
    case 'extra-key': {
      const title = `Accept extra keys in ${nameOf(place.path.slice(0, -1))}`;
      const effect = 'Keys that the type does not list are left behind.';
      return [{ title, effect, remedy: { kind: 'allowExtras', place } }];
    }
    case 'wrong-type':
    case 'no-variant':
      return [...new Set([kindOf(found), 'json'] as const)].map((to) => ({
        title: `Make ${name} ${to === 'json' ? 'Json (any value)' : describeWithArticle({ kind: to })}`,
        effect: 'Actions that read it may then need a conversion.',
        remedy: { kind: 'retype', place, to },
      }));
    default:
      return (Object.keys(typeAt(root, place.path)?.constraints ?? {}) as (keyof Constraints)[]).map(
        (rule) => ({
          title: `Remove the ${RULE_WORDS[rule] ?? 'further rules'} of ${name}`,
          effect: 'The rule is no longer checked.',
          remedy: { kind: 'dropRule', place, rule },
        }),
      );
  }
}

type FlowPlace = Pick<Setup, 'project' | 'flowIndex'>;

/** Sets an option on the project, unless the flow overrides it. */
function optionRemedy(setup: FlowPlace, name: keyof Options, value: boolean): DataRemedy {
  const isOverridden = flowOf(setup).options?.[name] !== undefined;
  return { kind: 'option', change: { name, value, flowIndex: isOverridden ? setup.flowIndex : undefined } };
}

export function optionCandidates(setup: FlowPlace): Candidate[] {
  return [
    {
      title: 'Ignore keys that the flow does not use',
      effect:
        'A setting that lets those be missing, null or of another type. Keys that are used are checked as ever.',
      remedy: optionRemedy(setup, 'ignoreUnusedKeys', true),
    },
    {
      title: 'Convert input to the expected type',
      effect: 'A setting that reads "12" as 12 and the like, for every key.',
      remedy: optionRemedy(setup, 'allowImplicitConversion', true),
    },
    {
      title: 'Convert the items of lists too',
      effect: 'Turns off the setting that keeps simple lists from being converted.',
      remedy: optionRemedy(setup, 'strictSimpleLists', false),
    },
    {
      title: 'Accept null for any value',
      effect: 'A setting that counts null as not set, for every key.',
      remedy: optionRemedy(setup, 'allowNullAsDefault', true),
    },
  ];
}
