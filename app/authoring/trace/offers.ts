// What the preview offers for input that does not fit. Each candidate is made and the input read again, so only
// those that help are offered.
import { analyse, type Analysis } from '../../engine/flow/index.ts';
import { getAt, type Json, LIMITS, pointerTo, RunError, type RunProblem } from '../../engine/json/index.ts';
import {
  inputsOf,
  optionsOf,
  type Project,
  samplesOf,
  typeOfVariable,
  type Variable,
} from '../../engine/project/index.ts';
import { checkedInputsOf } from '../../engine/run/index.ts';
import { readValue } from '../../engine/runtime/index.ts';
import { withColumnsRead } from '../../engine/schema/index.ts';
import { type Candidate, optionCandidates, typeCandidates } from './candidates.ts';
import { applyRemedy } from './remedies.ts';
import { flowOf, parseInputs, type Setup } from './setup.ts';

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

const sampleCandidate = ({ setup, owner, variable }: Misfit): Candidate => ({
  title: 'Add as sample',
  effect: 'Keeps this input as a sample, and widens the type to fit it.',
  remedy: { kind: 'addSample', owner, text: setup.inputs.get(variable.name) ?? '' },
});

/** For the sample of a table whose columns were given their types by hand, and so still hold text. */
function columnOffers(misfit: Misfit, faults: RunProblem[]): Offer[] {
  const { setup, owner, variable, json } = misfit;
  if (!Array.isArray(json) || !variable.samples?.includes(setup.inputs.get(variable.name) ?? '')) return [];
  const read = withColumnsRead(typeOfVariable(setup.project, variable), json, variable.file);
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
  const { setup, owner, variable, json } = misfit;
  const ofTypes = new Map(
    faults
      .flatMap((fault) =>
        typeCandidates(
          { project: setup.project, owner, variable },
          fault,
          getAt(json, fault.path ?? '') as Json,
        ),
      )
      .map((candidate) => [candidate.title, candidate]),
  );
  const candidates = [
    ...optionCandidates(setup),
    sampleCandidate(misfit),
    ...[...ofTypes.values()].slice(0, MAX_TYPE_TRIALS),
  ];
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
