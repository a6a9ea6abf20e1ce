// What the preview offers for input that does not fit. Each candidate is made and the input read again, so only
// those that help are offered.
import { analyse, type Analysis } from '../../engine/flow/index.ts';
import {
  getAt,
  isNumeric,
  type Json,
  LIMITS,
  type Options,
  pointerTo,
  RunError,
  type RunProblem,
  stepsOf,
} from '../../engine/json/index.ts';
import {
  inputsOf,
  optionsOf,
  type Project,
  samplesOf,
  typeOfVariable,
  type TypePlace,
  type Variable,
} from '../../engine/project/index.ts';
import { checkedInputsOf } from '../../engine/run/index.ts';
import { readValue } from '../../engine/runtime/index.ts';
import { withColumnsRead } from '../../engine/schema/index.ts';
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
import { applyRemedy, type DataRemedy } from './remedies.ts';
import { flowOf, parseInputs, type Setup } from './setup.ts';

interface Candidate {
  title: string;
  /** What else it means, in a sentence. */
  effect: string;
  remedy: DataRemedy;
}

export interface Offer extends Candidate {
  variable: string;
  /** The paths of the faults that it does away with. */
  mends: string[];
  /** True where the variable's input then fits. */
  mendsAll: boolean;
}

interface Misfit {
  setup: Setup;
  owner: string;
  variable: Variable;
  json: Json;
}

/** Each trial reads the whole input again. */
const MAX_TYPE_TRIALS = 12;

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

const analyses = new WeakMap<Project, Analysis>();

function analysisOf(project: Project): Analysis {
  const analysis = analyses.get(project) ?? analyse(project);
  analyses.set(project, analysis);
  return analysis;
}

function faultsIn(project: Project, { setup, owner, json }: Misfit): RunProblem[] {
  const flow = flowOf({ project, flowIndex: setup.flowIndex });
  const variable = getAt(project, owner) as Variable;
  const options = optionsOf(project, flow);
  const inputs = options.ignoreUnusedKeys ? checkedInputsOf(analysisOf(project), flow).inputs : [];
  const type = inputs.find((input) => input.variable === variable)?.type ?? typeOfVariable(project, variable);
  try {
    readValue(type, json, options);
    return [];
  } catch (error) {
    if (error instanceof RunError) return error.problems;
    throw error;
  }
}

function typeStep(parent: Type | undefined, key: string): TypeStep {
  const type = parent && resolve(parent);
  if (type?.kind === 'list') return 'items';
  if (type?.kind === 'dictionary') return 'values';
  return type?.kind === 'object' && !type.fields.has(key) && keptExtras(type) ? 'extras' : { key };
}

function typePathOf(root: Type, dataPath: string): TypeStep[] {
  let type: Type | undefined = root;
  return stepsOf(dataPath).map((key) => {
    const step = typeStep(type, key);
    type = type && childAt(type, step);
    return step;
  });
}

function kindOf(json: unknown): SimpleKind | 'json' {
  if (typeof json === 'string') return 'string';
  if (typeof json === 'boolean') return 'boolean';
  return isNumeric(json) ? 'number' : 'json';
}

function typeCandidates(
  { setup, owner, variable, json }: Misfit,
  { code, path = '' }: RunProblem,
): Candidate[] {
  const root = typeOfVariable(setup.project, variable);
  const place: TypePlace = { owner, path: typePathOf(root, path) };
  const nameOf = (steps: readonly TypeStep[]): string =>
    (keyOfStep(steps[0]) === undefined ? variable.name : '') + pathText(root, steps);
  const name = nameOf(place.path);
  const needsDefault = 'Actions that read it may then need a default.';
  switch (code) {
    case 'missing-key':
      return [{ title: `Make ${name} optional`, effect: needsDefault, remedy: { kind: 'optional', place } }];
    case 'null-not-allowed':
      return [{ title: `Let ${name} be null`, effect: needsDefault, remedy: { kind: 'nullable', place } }];
    case 'extra-key': {
      const title = `Accept extra keys in ${nameOf(place.path.slice(0, -1))}`;
      const effect = 'Keys that the type does not list are left behind.';
      return [{ title, effect, remedy: { kind: 'allowExtras', place } }];
    }
    case 'wrong-type':
    case 'no-variant':
      return [...new Set([kindOf(getAt(json, path)), 'json'] as const)].map((to) => ({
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

/** Sets an option on the project, unless the flow overrides it. */
function optionRemedy(setup: Setup, name: keyof Options, value: boolean): DataRemedy {
  const isOverridden = flowOf(setup).options?.[name] !== undefined;
  return { kind: 'option', change: { name, value, flowIndex: isOverridden ? setup.flowIndex : undefined } };
}

function generalCandidates({ setup, owner, variable }: Misfit): Candidate[] {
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
    {
      title: 'Add as sample',
      effect: 'Keeps this input as a sample, and widens the type to fit it.',
      remedy: { kind: 'addSample', owner, text: setup.inputs.get(variable.name) ?? '' },
    },
  ];
}

/** For the sample of a table whose columns were given their types by hand, and so still hold text. */
function columnOffers(misfit: Misfit, faults: RunProblem[]): Offer[] {
  const { setup, owner, variable, json } = misfit;
  if (!Array.isArray(json) || !variable.samples?.includes(setup.inputs.get(variable.name) ?? '')) return [];
  const read = withColumnsRead(typeOfVariable(setup.project, variable), json);
  return tryCandidate({ ...misfit, json: read }, faults, {
    title: 'Read the samples as a spreadsheet',
    effect: 'Rewrites their numbers and dates. CSV input will fit; JSON that holds them as text will not.',
    remedy: { kind: 'readColumns', owner },
  });
}

const faultId = ({ code, path }: RunProblem): string => `${code} ${path}`;

function tryCandidate(misfit: Misfit, faults: RunProblem[], candidate: Candidate): Offer[] {
  const project = applyRemedy(misfit.setup.project, candidate.remedy);
  if (project === misfit.setup.project) return [];
  const left = faultsIn(project, misfit);
  const before = new Set(faults.map(faultId));
  const after = new Set(left.map(faultId));
  // A full list hides faults, which come into view as others go and must not count against the candidate.
  const isHarmless = faults.length >= LIMITS.reportedFaults || [...after].every((id) => before.has(id));
  const mends = faults.filter((fault) => !after.has(faultId(fault))).map(({ path = '' }) => path);
  if (!isHarmless || mends.length === 0) return [];
  const offer = { ...candidate, variable: misfit.variable.name, mends, mendsAll: left.length === 0 };
  return candidate.remedy.kind === 'retype' && !keepsSamples(project, misfit) ? [] : [offer];
}

/** True unless a sample that fits now would stop fitting. */
function keepsSamples(project: Project, misfit: Misfit): boolean {
  const fitsIn = (version: Project, json: Json): boolean =>
    faultsIn(version, { ...misfit, json }).length === 0;
  return samplesOf(misfit.variable).every(
    (json) => fitsIn(project, json) || !fitsIn(misfit.setup.project, json),
  );
}

function offersForInput(misfit: Misfit): Offer[] {
  const faults = faultsIn(misfit.setup.project, misfit);
  if (faults.length === 0) return [];
  const ofTypes = new Map(
    faults.flatMap((fault) => typeCandidates(misfit, fault)).map((candidate) => [candidate.title, candidate]),
  );
  const candidates = [...generalCandidates(misfit), ...[...ofTypes.values()].slice(0, MAX_TYPE_TRIALS)];
  return [
    ...columnOffers(misfit, faults),
    ...candidates.flatMap((candidate) => tryCandidate(misfit, faults, candidate)),
  ];
}

export function offersFor(setup: Setup): Offer[] {
  const flow = flowOf(setup);
  const { documents } = parseInputs(setup);
  return inputsOf(flow).flatMap((variable) => {
    const json = documents.get(variable.name);
    const owner = pointerTo('/flows', setup.flowIndex, 'variables', flow.variables.indexOf(variable));
    return json === undefined ? [] : offersForInput({ setup, owner, variable, json });
  });
}
