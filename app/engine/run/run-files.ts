// Running a flow from files to a file, with the items that do not fit set aside. The command line, the Convert screen
// and the library all do it here.
import { formatDefinition } from '../formats/catalog.ts';
import type { Notify } from '../formats/codec.ts';
import type { Noted } from '../formats/documents.ts';
import { readFile } from '../formats/files.ts';
import type { Advised } from '../json/advice.ts';
import { raiseAll, RunError, type RunProblem } from '../json/errors.ts';
import { LINE_FEED } from '../json/json-codes.ts';
import { LIMITS } from '../json/limits.ts';
import type { Json, Value } from '../json/values.ts';
import { mainInputOf } from '../project/model.ts';
import { failedItemsOf } from '../runtime/failure-places.ts';
import { type Host, RunContext } from '../runtime/run-context.ts';
import {
  type FlowInput,
  type GivenFile,
  type GivenInput,
  readSettingsOf,
  textValue,
} from './given-inputs.ts';
import type { CompiledFlow } from './program.ts';
import { checkListRules, type Reject, type Sifted, siftedTypeOf, siftFile } from './rejects.ts';
import { type WantedFile, writeResultFile } from './result-file.ts';

export interface FilesProgress {
  stage: 'reading' | 'running' | 'writing';
  /** How much of the stage is done, from 0 to 1, where that can be told. */
  share?: number;
}

export interface FilesRequest {
  /** By name. One that is left out starts as its default or as null, where it may. */
  inputs: ReadonlyMap<string, GivenInput>;
  output: WantedFile;
  /** The input whose items can be set aside, if it is a list. By default the first that is no secret. */
  main?: string;
  /** Runs the flow on the items that fit. Otherwise one that does not fit refuses the file before the flow runs. */
  setAside?: boolean;
  /** One reject more refuses the file. */
  maxRejects?: number;
  /** False spares the search for every reject, where none is set aside and the first problems are enough. */
  listsRejects?: boolean;
  /** Edited `record`s of rejects, by their positions. */
  corrections?: ReadonlyMap<number, Json>;
  host?: Host;
  onProgress?: (progress: FilesProgress) => void;
}

export interface FileNotice extends Advised {
  /** The input that it is about. Without one, it is about the output. */
  variable?: string;
}

export interface FilesResult {
  /** Why the files were refused or the run failed. Where there are any, there is no result. */
  problems: RunProblem[];
  /** What held the problems. */
  error?: RunError;
  /** Absent also for a flow without an output. */
  bytes?: Uint8Array;
  /** What `bytes` were written from. `writeResultFile` writes it in another format. */
  result?: Value;
  rejects: Reject[];
  /** How many items the main input had, rejects included, and how many the result has, where those are lists. */
  itemsIn?: number;
  itemsOut?: number;
  notices: FileNotice[];
}

function lineCount(bytes: Uint8Array): number {
  let count = 1;
  for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) count++;
  return count;
}

/** The first faults of the rejects, as faults of the whole list. */
const problemsOf = (rejects: readonly Reject[]): RunProblem[] =>
  rejects
    .slice(0, LIMITS.reportedFaults)
    .flatMap(({ position, faults }) =>
      faults.map((fault) => ({ ...fault, path: `/${position}${fault.path ?? ''}` })),
    );

class FilesRun {
  readonly outcome: FilesResult = { problems: [], rejects: [], notices: [] };
  private readonly main: FlowInput | undefined;
  private mainItems?: Value[];
  private mainLines?: number[];

  constructor(
    private readonly flow: CompiledFlow,
    private readonly request: FilesRequest,
  ) {
    const name = request.main ?? mainInputOf(flow.flow)?.name;
    this.main = flow.inputs.find(({ variable, type }) => variable.name === name && siftedTypeOf(type));
  }

  async run(): Promise<void> {
    const { flow, request, outcome } = this;
    request.onProgress?.({ stage: 'reading', share: 0 });
    const values = await this.readInputs();
    request.onProgress?.({ stage: 'running' });
    let result: Value;
    try {
      result = await flow.execute(values, new RunContext(request.host));
    } catch (error) {
      if (error instanceof RunError) await this.addLine(error);
      throw error;
    }
    request.onProgress?.({ stage: 'writing' });
    const written = await writeResultFile(flow, result, request.output);
    if (written) this.note(written);
    Object.assign(
      outcome,
      { result, bytes: written?.bytes },
      Array.isArray(result) && { itemsOut: result.length },
    );
  }

  private notifier(variable?: string): Notify {
    const { notices } = this.outcome;
    const said = new Set(
      notices.filter((notice) => notice.variable === variable).map(({ message }) => message),
    );
    return (message, pieces = []) => {
      if (said.has(message)) return;
      said.add(message);
      notices.push({ message, advice: pieces.filter((piece) => message.includes(piece)), variable });
    };
  }

  private note({ notices, advice }: Noted, variable?: string): void {
    const notify = this.notifier(variable);
    for (const notice of notices) notify(notice, advice);
  }

  /** The faults of all inputs are thrown together. */
  async readInputs(): Promise<Value[]> {
    const values: Value[] = [];
    const problems: RunProblem[] = [];
    for (const input of this.flow.inputs) {
      const given = this.request.inputs.get(input.variable.name);
      try {
        const isFile = given !== undefined && 'bytes' in given;
        values.push(isFile ? await this.fileValue(input, given) : textValue(input, given, this.flow.options));
      } catch (error) {
        if (!(error instanceof RunError)) throw error;
        problems.push(...error.problems.map((problem) => ({ ...problem, variable: input.variable.name })));
      }
    }
    raiseAll(problems.slice(0, LIMITS.reportedFaults));
    return values;
  }

  private async fileValue(input: FlowInput, file: GivenFile): Promise<Value> {
    const { setAside, listsRejects = true, corrections } = this.request;
    const settings = readSettingsOf(input, file, this.flow.options);
    const maySift = input === this.main && (setAside || listsRejects);
    // A document is read faster as a whole, and again by items only where that fails.
    if (maySift && (corrections?.size || formatDefinition(settings.format).streams))
      return this.keptItems(input, file);
    try {
      const { value, ...noted } = await readFile(file.bytes, settings);
      this.note(noted, input.variable.name);
      if (input === this.main && Array.isArray(value)) this.outcome.itemsIn = (this.mainItems = value).length;
      return value;
    } catch (error) {
      if (!maySift || !(error instanceof RunError)) throw error;
      return this.keptItems(input, file);
    }
  }

  private sift(input: FlowInput, file: GivenFile, onProgress?: FilesRequest['onProgress']): Promise<Sifted> {
    const { corrections, maxRejects } = this.request;
    const settings = readSettingsOf(input, file, this.flow.options);
    const hasLines = onProgress && !formatDefinition(settings.format).binary;
    const lines = hasLines ? lineCount(file.bytes) : undefined;
    return siftFile(file.bytes, {
      ...settings,
      notify: this.notifier(input.variable.name),
      corrections,
      maxRejects,
      onLine: (line) => onProgress?.({ stage: 'reading', share: lines && Math.min(line / lines, 1) }),
    });
  }

  private async keptItems(input: FlowInput, file: GivenFile): Promise<Value[]> {
    const { setAside, maxRejects = Infinity, onProgress } = this.request;
    const { items, lines, rejects } = await this.sift(input, file, onProgress);
    Object.assign(this.outcome, { rejects, itemsIn: items.length + rejects.length });
    if (!setAside || rejects.length > maxRejects) raiseAll(problemsOf(rejects));
    checkListRules(input.type, items, this.flow.options);
    this.mainLines = lines;
    return (this.mainItems = items);
  }

  /** Names the row of the main input that a mapping failed on, however the flow had sorted or filtered the list. */
  private async addLine(error: RunError): Promise<void> {
    const { main, mainItems: items } = this;
    const file = main && this.request.inputs.get(main.variable.name);
    if (!main || !items || !file || !('bytes' in file)) return;
    const index = failedItemsOf(error)
      .map(({ position, value }) => {
        if (items[position] === value) return position;
        return typeof value === 'object' && value !== null ? items.indexOf(value) : -1;
      })
      .find((found) => found >= 0);
    if (index === undefined) return;
    const line = (this.mainLines ?? (await this.sift(main, file)).lines)[index];
    for (const problem of error.problems) Object.assign(problem, { variable: main.variable.name, line });
  }
}

/** Bad data and a failed run are results, not errors. */
export async function runOnFiles(flow: CompiledFlow, request: FilesRequest): Promise<FilesResult> {
  const run = new FilesRun(flow, request);
  try {
    await run.run();
    return run.outcome;
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    return { ...run.outcome, problems: error.problems, error };
  }
}

/** Only reads the inputs, as `runOnFiles` does. The values have no meaning where there are problems. */
export async function readGivenInputs(
  flow: CompiledFlow,
  inputs: FilesRequest['inputs'],
): Promise<{ values: Value[] } & Pick<FilesResult, 'problems' | 'notices'>> {
  const run = new FilesRun(flow, { inputs, output: {}, listsRejects: false });
  try {
    return { ...run.outcome, values: await run.readInputs() };
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    return { ...run.outcome, problems: error.problems, values: [] };
  }
}
