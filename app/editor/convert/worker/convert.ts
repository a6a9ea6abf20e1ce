// One conversion, from an order to all that the screen shows of it.
import { parseProject } from '../../../engine/file/index.ts';
import { type Format, writeFile } from '../../../engine/formats/index.ts';
import { requestSender } from '../../../engine/http/index.ts';
import {
  counted,
  type Json,
  jsonText,
  parseJson,
  RunError,
  type RunProblem,
} from '../../../engine/json/index.ts';
import { environmentNameOf, outputOf, type Project } from '../../../engine/project/index.ts';
import {
  type CompiledFlow,
  compileProject,
  type FilesResult,
  runOnFiles,
  siftedTypeOf,
  writeSettingsOf,
} from '../../../engine/run/index.ts';
import { DEFAULT_HOST, type Host } from '../../../engine/runtime/index.ts';
import { badRowsOf, correctedRecord } from './bad-rows.ts';
import { blobOf, formatOfInput, type Inputs, inputsOf, isTable } from './files.ts';
import { kindOfProblem, offersFor, problemsBesideRejects } from './offers.ts';
import type { Fault, Order, Outcome, Progress, Saved } from './protocol.ts';
import { resultTables } from './result-tables.ts';
import { wordsOf } from './wording.ts';

const MOST_DISPLAYED = 100;
const LONGEST_DISPLAYED = 1000;
const UNSAVED: Saved = { result: undefined, savingFaults: [], savingNotices: [] };
const BLANK = { ...UNSAVED, faults: [], notices: [], displayed: [], offers: [], tables: [] };

let compiled: { text: string; project: Project; flows: CompiledFlow[] } | undefined;

/** A batch is compiled once. */
function flowOf({ converter: { project: text, flowIndex } }: Order): {
  project: Project;
  flow: CompiledFlow;
} {
  if (compiled?.text !== text) {
    const project = parseProject(text);
    compiled = { text, project, flows: compileProject(project).flows };
  }
  const flow = compiled.flows[flowIndex];
  if (!flow) throw new RangeError(`The project has no flow ${flowIndex}.`);
  return { project: compiled.project, flow };
}

function faultOf(problem: RunProblem, order: Order, flow: CompiledFlow, inputs: Inputs = new Map()): Fault {
  const { line, variable: name } = problem;
  const further = order.converter.further.find((input) => input.name === name);
  const given = order.given.get(name ?? '');
  const source = further && (given instanceof File ? given.name : name);
  const row = line !== undefined && `${isTable(formatOfInput(inputs, name)) ? 'row' : 'line'} ${line}`;
  const place = source
    ? [source, row].filter(Boolean).join(', ')
    : row && row[0]?.toUpperCase() + row.slice(1);
  const secret = flow.inputs.find(({ variable }) => variable.name === name && variable.in === 'env');
  const words = wordsOf(problem, order.isAuthor);
  const cause = secret ? words.replace(environmentNameOf(secret.variable), 'It') : words;
  return { place: place || undefined, cause, kind: kindOfProblem(problem) };
}

function hostFor({ relay }: Order): { host: Host; displayed: () => string[] } {
  const lines: string[] = [];
  let count = 0;
  const log = (json: Json): void => {
    if (count++ >= MOST_DISPLAYED) return;
    lines.push((typeof json === 'string' ? json : jsonText(json)).slice(0, LONGEST_DISPLAYED));
  };
  return {
    host: { ...DEFAULT_HOST, newGuid, log, request: requestSender(relay) },
    displayed: () =>
      count > lines.length ? [...lines, `… and ${counted(count - lines.length, 'more line')}`] : lines,
  };
}

/** Not `crypto.randomUUID`, which a page served over plain HTTP does not have. This is version 4 of RFC 9562. */
function newGuid(): string {
  const digits = Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte, index) => {
    const marked = { 6: (byte & 0x0f) | 0x40, 8: (byte & 0x3f) | 0x80 }[index] ?? byte;
    return marked.toString(16).padStart(2, '0');
  });
  return digits.join('').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function correctionsOf(
  { converter, corrections }: Order,
  flow: CompiledFlow,
  format: Format | undefined,
): Map<number, Json> {
  const main = flow.inputs.find(({ variable }) => variable.name === converter.main?.name);
  const itemType = main && siftedTypeOf(main.type);
  if (!itemType || !format) return new Map();
  return new Map(
    [...corrections].map(([position, correction]) => [
      position,
      correctedRecord(correction, format, itemType, flow.options),
    ]),
  );
}

/** Writes an output that was kept as JSON in the order's format. */
export async function saveAgain(order: Order, output: Blob): Promise<Saved> {
  const { flow } = flowOf(order);
  try {
    const json = parseJson(await output.text());
    const { bytes, notices, advice } = await writeFile(json, writeSettingsOf(flow, { format: order.format }));
    const savingNotices = notices.map((message) => wordsOf({ message, advice }, order.isAuthor));
    return { ...UNSAVED, result: blobOf(bytes), savingNotices };
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    return { ...UNSAVED, savingFaults: error.problems.map((problem) => faultOf(problem, order, flow)) };
  }
}

/** A fault while writing is the flow's where its output does not fit its type, and otherwise the format's. */
function verdictOf(
  { problems, rejects, itemsIn }: FilesResult,
  stage: Progress['stage'],
  { flow }: CompiledFlow,
): Outcome['verdict'] {
  // An empty result would pass for that of an empty file.
  if (rejects.length > 0 && rejects.length === itemsIn) return 'refused';
  if (problems.length === 0) return 'done';
  if (stage !== 'writing') return stage === 'reading' ? 'refused' : 'failed';
  return problems.some(({ variable }) => variable === outputOf(flow)?.name) ? 'failed' : 'done';
}

async function outcomeOf(
  order: Order,
  inputs: Inputs,
  onProgress: (progress: Progress) => void,
): Promise<Outcome> {
  const { converter, isAuthor } = order;
  const { project, flow } = flowOf(order);
  const main = converter.main?.name;
  const format = formatOfInput(inputs, main);
  const corrections = correctionsOf(order, flow, format);
  const keepsOutput = converter.hosts !== undefined;
  const { host, displayed } = hostFor(order);
  let stage: Progress['stage'] = 'reading';
  const run = await runOnFiles(flow, {
    inputs,
    main,
    output: keepsOutput ? { format: 'json', encoding: 'utf-8' } : { format: order.format },
    setAside: order.setsAside,
    corrections,
    host,
    onProgress: (progress) => ((stage = progress.stage), onProgress(progress)),
  });

  const verdict = verdictOf(run, stage, flow);
  const offers = isAuthor
    ? await offersFor({ project, converter, inputs, run, isRefused: verdict === 'refused' })
    : [];
  // An offer says it better than advice can, and has been tried.
  const reader = { ...order, isAuthor: isAuthor && (verdict !== 'refused' || offers.length === 0) };
  const problems = order.setsAside ? run.problems : problemsBesideRejects(run, main);
  const faults = problems.map((problem) => faultOf(problem, reader, flow, inputs));
  const noticesOf = (isOfOutput: boolean): string[] =>
    run.notices
      .filter(({ variable }) => (variable === undefined) === isOfOutput)
      .map(
        (notice) =>
          `${isOfOutput || notice.variable === main ? '' : `${notice.variable}: `}${wordsOf(notice, isAuthor)}`,
      );
  const separator = flow.inputs.find(({ variable }) => variable.name === main)?.variable.file?.separator;
  const outcome: Outcome = {
    ...BLANK,
    verdict,
    ...(verdict === 'done' ? { savingFaults: faults, savingNotices: noticesOf(true) } : { faults }),
    notices: noticesOf(false),
    displayed: displayed(),
    itemsIn: run.itemsIn,
    itemsOut: run.itemsOut,
    badRows: format && run.rejects.length > 0 ? await badRowsOf(run.rejects, format, separator) : undefined,
    offers,
  };
  if (verdict !== 'done' || !run.bytes) return outcome;
  const written = blobOf(run.bytes);
  const saved = keepsOutput ? { output: written, ...(await saveAgain(order, written)) } : { result: written };
  return { ...outcome, ...saved, tables: resultTables(flow, run.result ?? null) };
}

/** Bad data and a failed run are outcomes. It rejects only for a project that has errors. */
export async function convert(order: Order, onProgress: (progress: Progress) => void): Promise<Outcome> {
  const { flow } = flowOf(order);
  try {
    return await outcomeOf(order, await inputsOf(order, flow), onProgress);
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    return {
      ...BLANK,
      verdict: 'refused',
      faults: error.problems.map((problem) => faultOf(problem, order, flow)),
    };
  }
}
