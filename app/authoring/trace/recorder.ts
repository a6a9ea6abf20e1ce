import { excerpt, type Json, type JsonObject, type Options, type Value } from '../../engine/json/index.ts';
import type { Project } from '../../engine/project/index.ts';
import { differencesBetween } from '../../engine/run/index.ts';
import type { Frame, Write } from '../../engine/runtime/index.ts';
import type { Type } from '../../engine/types/index.ts';
import { type Change, changesOf } from './changes.ts';
import {
  type Glimpse,
  GLIMPSE_SIZE,
  glimpseOf,
  type Snapshot,
  snapshotFrame,
  snapshotOf,
} from './snapshot.ts';
import { Halt, type Pass, StepCounter } from './step-counter.ts';

export interface ValueRecord extends Glimpse {
  count: number;
}

export interface ActionRecord {
  count: number;
  /** What it last stored, showed or tested. */
  text?: string;
  /** The steps that it made in all: for a loop, its passes. */
  steps: number;
}

export interface LogLine {
  at: string;
  text: string;
  /** The step that showed it. */
  step: number;
}

/** The point at which a run was asked to stop. */
export interface Stop {
  /** The action; absent at the start. */
  at?: string;
  frame: Frame;
  passes: Pass[];
  changes: Change[];
}

/** What the actions other than those that write are known by. */
const MAIN_FIELD = /\/\d+\/(?:value|condition|in|message|seconds)$/;
export const MAX_LOG_LINES = 1000;
const LOG_LINE_LENGTH = 2000;

const flowAround = (action: string): string => action.slice(0, action.indexOf('/actions/'));

interface Tally {
  count: number;
  steps: number;
  last?: Snapshot;
  writes?: true;
}

interface RecorderOptions {
  project: Project;
  options: Options;
  /** The step after which the run is ended with a Halt. */
  stopAt?: number;
}

/** Records a run in room that depends on the size of the project, and not on the length of the run. */
export class Recorder extends StepCounter {
  readonly logLines: LogLine[] = [];
  logCount = 0;
  readonly writtenVariables = new Set<string>();
  stop: Stop | undefined;
  private readonly values = new Map<string, { count: number; kept: Snapshot }>();
  private readonly actions = new Map<string, Tally>();
  private readonly mainFields = new Map<string, Tally | undefined>();
  /** By flow, the frame of its latest step, and the JSON of each when the step before the stop ended. */
  private readonly latestFrames = new Map<string, Frame>();
  private readonly statesBefore = new Map<string, JsonObject>();

  constructor(private readonly settings: RecorderOptions) {
    super(settings.project);
  }

  get stepCount(): number {
    return this.stepNumber;
  }

  /** The outermost flow's variables; undefined where it never began. */
  get variables(): Frame | undefined {
    return this.flowFrame;
  }

  override startFlow(at: string, frame: Frame): void {
    const isOutermost = this.flowFrame === undefined;
    super.startFlow(at, frame);
    if (isOutermost) this.arrive(at, undefined, frame);
    else this.remember(at, frame);
  }

  override enter(at: string): void {
    super.enter(at);
    this.tallyOf(at).count++;
  }

  override step(at: string, frame: Frame): void {
    super.step(at, frame);
    this.tallyOf(at).steps++;
    if (this.settings.stopAt !== undefined) this.arrive(flowAround(at), at, frame);
  }

  /** A whole run keeps the first value, which goes with the first items shown of a sample. A stopped one, the last. */
  override value(at: string, type: Type, value: Value): void {
    super.value(at, type, value);
    const record = this.values.get(at);
    const owner = this.ownerOfMainField(at);
    if (record) record.count++;
    const isKept = !record || this.settings.stopAt !== undefined;
    if (!isKept && !owner) return;
    const kept = snapshotOf(type, value, GLIMPSE_SIZE, this.settings.options);
    if (isKept) this.values.set(at, { count: record?.count ?? 1, kept });
    if (owner) owner.last = kept;
  }

  override write(at: string, { variable, type, value }: Write): void {
    this.writtenVariables.add(variable);
    const tally = this.tallyOf(at);
    tally.writes = true;
    tally.last = snapshotOf(type, value, GLIMPSE_SIZE, this.settings.options);
  }

  log(json: Json, at: string): void {
    if (++this.logCount > MAX_LOG_LINES) return;
    const isPlainText = typeof json === 'string' && json !== '' && json.length <= LOG_LINE_LENGTH;
    const text = isPlainText ? json : excerpt(json, LOG_LINE_LENGTH);
    this.logLines.push({ at, text, step: this.stepNumber + 1 });
  }

  /** By the pointer of the expression or mapping. */
  valueRecords(): Map<string, ValueRecord> {
    return new Map(Array.from(this.values, ([at, { count, kept }]) => [at, { ...glimpseOf(kept), count }]));
  }

  /** By the pointer of the action. */
  actionRecords(): Map<string, ActionRecord> {
    const recordOf = ({ count, steps, last }: Tally): ActionRecord => ({
      count,
      steps,
      text: last && glimpseOf(last).text,
    });
    return new Map(Array.from(this.actions, ([at, tally]) => [at, recordOf(tally)]));
  }

  private tallyOf(at: string): Tally {
    let tally = this.actions.get(at);
    if (!tally) this.actions.set(at, (tally = { count: 0, steps: 0 }));
    return tally;
  }

  private ownerOfMainField(at: string): Tally | undefined {
    if (!this.mainFields.has(at)) {
      const parent = at.slice(0, at.lastIndexOf('/'));
      this.mainFields.set(at, MAIN_FIELD.test(at) ? this.actions.get(parent) : undefined);
    }
    const owner = this.mainFields.get(at);
    return owner?.writes ? undefined : owner;
  }

  private stateOf(frame: Frame): JsonObject {
    const snapshots = snapshotFrame(frame, { size: Infinity, options: this.settings.options });
    return new Map(Array.from(snapshots, ([name, { json }]) => [name, json]));
  }

  private remember(flow: string, frame: Frame): void {
    this.latestFrames.set(flow, frame);
    if (this.stepNumber + 1 !== this.settings.stopAt) return;
    for (const [at, latest] of this.latestFrames) this.statesBefore.set(at, this.stateOf(latest));
  }

  private arrive(flow: string, at: string | undefined, frame: Frame): void {
    if (this.stepNumber !== this.settings.stopAt) return this.remember(flow, frame);
    const before = this.statesBefore.get(flow);
    const after = this.stateOf(frame);
    // A loop's name going out of scope is not a change that the step made.
    const kept = before && new Map([...before].filter(([name]) => after.has(name)));
    const changes = kept ? changesOf(differencesBetween(kept, after), after) : [];
    this.stop = { at, frame, passes: this.passesAt(at ?? ''), changes };
    throw new Halt();
  }
}
