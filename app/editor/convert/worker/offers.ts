// Changes to the flow that would let refused data through. Each is made and the data read again, so only those that
// help are offered. No trial runs the flow.
import {
  applyRemedy,
  type Candidate,
  optionCandidates,
  typeCandidates,
} from '../../../authoring/trace/index.ts';
import type { Converter } from '../../../engine/export/index.ts';
import { writeFile } from '../../../engine/formats/index.ts';
import {
  excerpt,
  getAt,
  isError,
  isJsonObject,
  type Json,
  LIMITS,
  pointerTo,
  type RunProblem,
} from '../../../engine/json/index.ts';
import { inputsOf, type Project, type Variable } from '../../../engine/project/index.ts';
import { compileProject, type FilesResult, type RejectFault, runOnFiles } from '../../../engine/run/index.ts';
import { kindOf, markerIn } from './bad-rows.ts';
import { formatOfInput, type Inputs, isTable } from './files.ts';
import type { Offer } from './protocol.ts';

interface Refusal {
  project: Project;
  converter: Converter;
  inputs: Inputs;
  run: FilesResult;
  /** False where the flow ran, so that only its bad rows can be helped. */
  isRefused: boolean;
}

/** One fault that stands for all of its kind. */
interface Example {
  /** With its path from its input. */
  problem: RejectFault;
  found?: Json;
  marker?: string;
}

type Examples = Map<string, Example>;

type Proposal = Omit<Offer, 'mends'>;

/** Each trial reads all inputs again. A larger list is tried on one bad row of each kind. */
const MOST_TRIED_BYTES = 1024 * 1024;
const MOST_TRIED_KINDS = 12;

export const kindOfProblem = ({ variable, code, path, message }: RunProblem): string =>
  JSON.stringify([variable, code, path || message]);

/** A run that bad rows refused repeats the first of their faults among its problems. */
export const problemsBesideRejects = (
  { problems, rejects }: FilesResult,
  main: string | undefined,
): RunProblem[] =>
  problems.filter(({ variable, path }) => !(rejects.length > 0 && variable === main && path));

function faultsByKind(run: FilesResult, main: string | undefined): Examples {
  const kinds: Examples = new Map();
  for (const problem of problemsBesideRejects(run, main)) kinds.set(kindOfProblem(problem), { problem });
  for (const reject of run.rejects) {
    for (const fault of reject.faults) {
      const kind = kindOf(reject, fault);
      if (kinds.has(kind) || fault.path === undefined) continue;
      const problem = { ...fault, variable: main, path: `/${reject.position}${fault.path}` };
      kinds.set(kind, {
        problem,
        found: getAt(reject.record, fault.path) as Json,
        marker: markerIn(reject, fault),
      });
    }
  }
  return kinds;
}

async function tryReading(
  project: Project,
  { converter }: Refusal,
  inputs: Inputs,
): Promise<{ kinds: Examples; hasErrors: boolean }> {
  const { analysis, flows } = compileProject(project, { lenient: true });
  const flow = flows[converter.flowIndex];
  const main = converter.main?.name;
  const run =
    flow &&
    (await runOnFiles({ ...flow, outputType: undefined, execute: () => null }, { inputs, main, output: {} }));
  return { kinds: run ? faultsByKind(run, main) : new Map(), hasErrors: analysis.problems.some(isError) };
}

const variableNamed = ({ project, converter }: Refusal, name: string | undefined): Variable | undefined => {
  const flow = project.flows[converter.flowIndex];
  return flow && inputsOf(flow).find((variable) => variable.name === name);
};

const sizeOf = (inputs: Inputs): number =>
  [...inputs.values()].reduce((sum, input) => sum + ('bytes' in input ? input.bytes.length : 0), 0);

/** Undefined where they cannot be made small enough. */
async function smallInputs(refusal: Refusal): Promise<Inputs | undefined> {
  const { inputs, converter, run } = refusal;
  if (sizeOf(inputs) <= MOST_TRIED_BYTES) return inputs;
  const variable = variableNamed(refusal, converter.main?.name);
  const format = formatOfInput(inputs, variable?.name);
  if (!variable || !format || run.rejects.length === 0) return undefined;
  const records = new Map<string, Json>();
  for (const reject of run.rejects) {
    if (records.size >= MOST_TRIED_KINDS) break;
    if (isJsonObject(reject.record))
      for (const fault of reject.faults) records.set(kindOf(reject, fault), reject.record);
  }
  const rows = [...records.values()];
  const { file: form = {} } = variable;
  const skipped = Array.from(
    { length: Math.min(form.skipLast ?? 0, LIMITS.reportedFaults) },
    () => rows[0] ?? null,
  );
  const written = await writeFile([...rows, ...skipped], { format, form }).catch(() => undefined);
  const small = written && new Map(inputs).set(variable.name, { bytes: written.bytes, format });
  return small && sizeOf(small) <= MOST_TRIED_BYTES ? small : undefined;
}

/** A null that counts as not set passes the reading, only to stop the run at the first key that is made from it. */
const isSafe = ({ remedy }: Candidate): boolean =>
  remedy.kind !== 'option' || remedy.change.name !== 'allowNullAsDefault';

const proposalOf = ({ remedy, ...words }: Candidate): Proposal => ({ ...words, remedies: [remedy] });

function proposalsFor(refusal: Refusal, { problem, found, marker }: Example): Proposal[] {
  const { project, converter, inputs } = refusal;
  const variable = variableNamed(refusal, problem.variable);
  const format = formatOfInput(inputs, problem.variable);
  if (!variable || !format || problem.path === undefined) return [];
  const index = project.flows[converter.flowIndex]?.variables.indexOf(variable) ?? 0;
  const owner = pointerTo('/flows', converter.flowIndex, 'variables', index);
  const candidatesFor = (fault: RunProblem): Candidate[] =>
    typeCandidates({ project, owner, variable }, fault, found, problem.columnName);
  // Every cell is text, so one that is mistyped is no reason to make its whole column text.
  if (!isTable(format) || problem.code !== 'wrong-type') return candidatesFor(problem).map(proposalOf);
  if (marker === undefined) return [];
  const title = `Treat ${excerpt(marker).replace(/^"|"$/g, '')} as empty`;
  const effect = `A cell of ${variable.name} that holds only this text counts as empty.`;
  const asEmpty = { kind: 'emptyText', owner, text: marker } as const;
  const mayBeEmpty = candidatesFor({ ...problem, code: 'null-not-allowed' }).map(({ remedy }) => remedy);
  return [
    { title, effect, remedies: [asEmpty] },
    { title, effect: `${effect} This column may then be empty.`, remedies: [asEmpty, ...mayBeEmpty] },
  ];
}

/** The best first: those that keep the flow free of errors, and of those the ones that do away with most. */
export async function offersFor(refusal: Refusal): Promise<Offer[]> {
  const { project, converter, run, isRefused } = refusal;
  const inputs = (isRefused || run.rejects.length > 0) && (await smallInputs(refusal));
  if (!inputs) return [];
  const { kinds: before } = await tryReading(project, refusal, inputs);
  const proposals = [
    ...optionCandidates({ project, flowIndex: converter.flowIndex }).filter(isSafe).map(proposalOf),
    ...[...before.values()].slice(0, MOST_TRIED_KINDS).flatMap((fault) => proposalsFor(refusal, fault)),
  ];
  const offers: { offer: Offer; hasErrors: boolean }[] = [];
  for (const proposal of proposals) {
    const changed = proposal.remedies.reduce(applyRemedy, project);
    const isOffered = offers.some(({ offer }) => offer.title === proposal.title);
    if (changed === project || isOffered) continue;
    const { kinds: after, hasErrors } = await tryReading(changed, refusal, inputs);
    // A fault that only gives way to another at the same place is not done away with.
    const isPlaceFaulty = ({ variable, path }: RunProblem): boolean =>
      [...after].some(
        ([kind, { problem }]) => !before.has(kind) && problem.variable === variable && problem.path === path,
      );
    const mends = [...before]
      .filter(([kind, { problem }]) => !after.has(kind) && !isPlaceFaulty(problem))
      .map(([kind]) => kind);
    const effect = hasErrors
      ? `${proposal.effect} The flow will then have a problem for you to settle.`
      : proposal.effect;
    if (mends.length > 0) offers.push({ offer: { ...proposal, effect, mends }, hasErrors });
  }
  return offers
    .sort(
      (one, other) =>
        Number(one.hasErrors) - Number(other.hasErrors) || other.offer.mends.length - one.offer.mends.length,
    )
    .map(({ offer }) => offer);
}
