import type { RunCode, RunProblem } from '../json/errors.ts';
import { excerpt } from '../json/json-write.ts';
import { LIMITS } from '../json/limits.ts';
import { pointerTo } from '../json/pointer.ts';
import type { Json } from '../json/values.ts';

export type DataKey = string | number;

/** What is wrong with a value. `text` goes on from the value's name: "needs a String, but…". */
export interface Complaint {
  code: RunCode;
  text: string;
  /** The pieces of `text` that only the flow's author can act on. */
  advice?: readonly string[];
}

/** The same, with a closing sentence for the flow's author. */
export const withAdvice = ({ code, text, advice = [] }: Complaint, sentence: string): Complaint => ({
  code,
  text: `${text} ${sentence}`,
  advice: [...advice, ` ${sentence}`],
});

export interface Fault extends Complaint {
  steps: DataKey[];
}

const PLAIN_KEY = /^[\p{L}_][\p{L}\p{N}_]*$/u;
const SHOWN_STEPS = 12;

export const TOO_DEEP: Complaint = {
  code: 'limit',
  text: `is nested more than ${LIMITS.nesting} levels deep, which is the limit.`,
};

function stepText(step: DataKey): string {
  return typeof step === 'string' && PLAIN_KEY.test(step) ? `.${step}` : `[${excerpt(step)}]`;
}

/** A place in data as an expression would name it, such as `lines[0].sku`. */
export function placeName(steps: readonly DataKey[]): string {
  if (steps.length === 0) return 'The value';
  const name = steps.slice(-SHOWN_STEPS).map(stepText).join('').replace(/^\./, '');
  return steps.length > SHOWN_STEPS ? `…${name}` : name;
}

export const problemOf = ({ code, text, advice, steps }: Fault): RunProblem => ({
  code,
  message: `${placeName(steps)} ${text}`,
  path: pointerTo('', ...steps),
  ...(advice && { advice }),
});

/** A value as part of a sentence, such as `the text "12"`. */
export function describeJson(json: Json): string {
  if (json === null || typeof json === 'boolean') return String(json);
  if (typeof json === 'string') return json === '' ? 'empty text' : `the text ${excerpt(json)}`;
  if (Array.isArray(json)) return 'a list';
  return json instanceof Map ? 'an object' : `the number ${excerpt(json)}`;
}

/** Gathers faults during a walk through data, which keeps `steps` at the place where it is. */
export class FaultList {
  readonly steps: DataKey[] = [];
  readonly faults: Fault[] = [];

  constructor(private readonly room: number = LIMITS.reportedFaults) {}

  get isFull(): boolean {
    return this.faults.length >= this.room;
  }

  /** Notes a fault at the present place, or at `further` steps from it. */
  add(complaint: Complaint, ...further: DataKey[]): void {
    if (!this.isFull) this.faults.push({ ...complaint, steps: [...this.steps, ...further] });
  }

  problems(): RunProblem[] {
    return this.faults.map(problemOf);
  }
}
