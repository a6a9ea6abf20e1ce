// One run of a preview, as data that holds nothing of the run itself.
import { isWithin, type JsonObject } from '../../engine/json/index.ts';
import { outputOf, type Variable } from '../../engine/project/index.ts';
import type { CompiledFlow } from '../../engine/run/index.ts';
import {
  fixedHost,
  type Frame,
  type Host,
  RunContext,
  writeValue,
  type Written,
} from '../../engine/runtime/index.ts';
import type { Change } from './changes.ts';
import { type Offer, offersFor } from './offers.ts';
import { type ActionRecord, type LogLine, Recorder, type ValueRecord } from './recorder.ts';
import { compiledFlow, type Ending, previewProgram, replay } from './replay.ts';
import { flowOf, type Setup } from './setup.ts';
import { snapshotFrame } from './snapshot.ts';
import type { Pass } from './step-counter.ts';
import { type Unfinished, unfinishedPlaces } from './unfinished.ts';

export interface StepReport {
  number: number;
  /** The action; absent at the start. */
  at?: string;
  passes: Pass[];
  /** What the step did to the variables. The first of each change's steps is a variable's name. */
  changes: Change[];
}

/** Something that a real run takes from outside, and a preview makes up. */
export type StandIn = 'guid' | 'reply' | 'secret' | 'shortSample';

export interface Report {
  ending: Ending;
  /** Ways to let input through that does not fit. */
  offers: Offer[];
  /** As it stood when the run ended, however that was; absent where the flow has none or never began. */
  output?: Written;
  /** The names in scope when the run ended, less the inputs that no action changed. */
  variables: JsonObject;
  /** Those too large to be given whole, each with its true length if it is a list. */
  cutVariables: { name: string; items?: number }[];
  unfinished: Unfinished[];
  standIns: StandIn[];
  /** The requests whose sample replies ran out, which ended the loop around each. */
  outOfReplies: string[];
  values: Map<string, ValueRecord>;
  actions: Map<string, ActionRecord>;
  logLines: LogLine[];
  /** With those that were not kept. */
  logCount: number;
  stepCount: number;
  /** Present where the run was stopped at a step. */
  step?: StepReport;
}

/** The most values that are reported of one variable. */
const VARIABLE_SIZE = 20_000;

function outputIn(frame: Frame | undefined, { flow, options }: CompiledFlow): Written | undefined {
  const name = outputOf(flow)?.name;
  const index = frame?.names.findIndex((entry) => entry.name === name) ?? -1;
  const type = frame?.names[index]?.type;
  return type && writeValue(type, frame.read()[index] ?? null, options);
}

const notingStandIns = (host: Host, used: Set<StandIn>): Host => ({
  ...host,
  newGuid: () => (used.add('guid'), host.newGuid()),
  request: (request) => (used.add('reply'), host.request(request)),
});

/** Runs a setup to its end, or to the end of the step `stopAt`. */
export async function reportRun(setup: Setup, stopAt?: number): Promise<Report> {
  const program = previewProgram(setup.project);
  const compiled = compiledFlow(program, setup);
  const { options } = compiled;
  const recorder = new Recorder({ project: setup.project, options, stopAt });
  const outOfReplies = new Set<string>();
  const host = fixedHost({
    now: setup.now,
    log: (json, at) => recorder.log(json, at),
    onRepliesRunOut: (at) => outOfReplies.add(at),
  });
  const hasSecret = compiled.inputs.some(({ variable }) => variable.in === 'env');
  const standIns = new Set<StandIn>(hasSecret ? ['secret'] : []);
  const runsOnShortSample = ({ name, shortened, samples = [] }: Variable): boolean =>
    shortened === true && samples.some((sample) => sample === setup.inputs.get(name));
  if (flowOf(setup).variables.some(runsOnShortSample)) standIns.add('shortSample');
  const ending = await replay(setup, new RunContext(notingStandIns(host, standIns), recorder), program);

  const { stop } = recorder;
  const isInOwnFlow = stop?.at === undefined || isWithin(stop.at, compiled.at);
  const inputNames = new Set(compiled.inputs.map(({ variable }) => variable.name));
  const skip = (name: string): boolean =>
    isInOwnFlow && inputNames.has(name) && !recorder.writtenVariables.has(name);
  const frame = stop?.frame ?? recorder.variables;
  const shown = frame ? [...snapshotFrame(frame, { size: VARIABLE_SIZE, options, skip })] : [];
  return {
    ending,
    offers: ending.kind === 'input' ? offersFor(setup) : [],
    output: outputIn(recorder.variables, compiled),
    variables: new Map(shown.map(([name, { json }]) => [name, json])),
    cutVariables: shown.filter(([, { isCut }]) => isCut).map(([name, { items }]) => ({ name, items })),
    unfinished: unfinishedPlaces(program.analysis, compiled.flow, compiled.at),
    standIns: [...standIns],
    outOfReplies: [...outOfReplies],
    values: recorder.valueRecords(),
    actions: recorder.actionRecords(),
    logLines: recorder.logLines,
    logCount: recorder.logCount,
    stepCount: recorder.stepCount,
    step: stop && { number: recorder.stepCount, at: stop.at, passes: stop.passes, changes: stop.changes },
  };
}
