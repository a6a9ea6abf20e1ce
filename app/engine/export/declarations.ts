// The `.d.mts` of an exported module.
import { type Code, comment, js, LINE_END, NO_CODE, separated, statements } from '../code/index.ts';
import { environmentNameOf, mainInputOf } from '../project/model.ts';
import type { FlowOutline } from '../run/outline.ts';
import { admitsNull, defaultOf } from '../types/model.ts';
import { type Member, TypeWriter } from './typescript.ts';

/** As in `library/api.ts`. A test compiles the two against each other. */
const COMMON = js`export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export interface RunOptions {
  /** Takes the text of each Display on console action. The default is console.error. */
  log?: (text: string) => void;
}

export interface FlowProblem {
  code: string;
  message: string;
  /** The input or output that path points into. */
  variable?: string;
  /** A JSON Pointer to the faulty, missing or extra value in the data. */
  path?: string;
  /** A JSON Pointer to the action in the project file. */
  at?: string;
  /** In the text given to runJson, counted from 1. */
  line?: number;
  column?: number;
}

/** An input does not fit its type, the run failed, or its output does not fit. */
export declare class FlowError extends Error {
  private constructor();
  readonly problems: FlowProblem[];
  /** The status of the Fail action that ended the run, if it has one. */
  readonly status: number | undefined;
  /** The body of that action as JSON text, if it has one. */
  readonly bodyJson: string | undefined;
}`;

function memberFor({ variable, type }: FlowOutline['inputs'][number]): Member {
  const isSecret = variable.in === 'env';
  return {
    key: variable.name,
    type,
    isOptional: isSecret || admitsNull(type) || defaultOf(type) !== undefined,
    description: isSecret
      ? `A secret. Where it is left out, it is read from ${environmentNameOf(variable)}.`
      : variable.description,
  };
}

const optionalMark = (members: readonly Member[]): Code =>
  members.every(({ isOptional }) => isOptional) ? js`?` : NO_CODE;

function runJsonDeclaration({ flow, inputs }: FlowOutline): Code {
  const document = mainInputOf(flow);
  const others = optionalMark(inputs.filter(({ variable }) => variable !== document).map(memberFor));
  const text = document ? js`text: string` : js`text${others}: undefined`;
  const rest = document ? js`Omit<Inputs, ${document.name}>` : js`Inputs`;
  const source = document ? `From the JSON text of ${document.name} to that of` : 'Gives the JSON text of';
  return statements([
    comment(`${source} the output, with every digit kept. Rejects with a FlowError.`),
    js`export declare function runJson(${text}, options${others}: RunOptions & { inputs${others}: ${rest} }): Promise<string>;`,
  ]);
}

export function declarationsCode(outline: FlowOutline): Code {
  const { flow, inputs, outputType, options } = outline;
  const takenNames = new Set<string>();
  const [taking, giving] = [
    new TypeWriter('input', options, takenNames),
    new TypeWriter('output', options, takenNames),
  ];
  const members = inputs.map(memberFor);
  const purpose = flow.description ?? `Runs the flow ${flow.name}.`;
  const parts = [
    statements([
      comment('What the flow gives.'),
      js`export type Output = ${outputType ? giving.write(outputType) : js`null`};`,
    ]),
    js`export interface Inputs ${taking.object(members)}`,
    statements([
      comment(`${purpose} Rejects with a FlowError, also rather than round a number.`),
      js`export declare function run(inputs${optionalMark(members)}: Inputs, options?: RunOptions): Promise<Output>;`,
    ]),
    runJsonDeclaration(outline),
    ...giving.namedTypes(),
    ...taking.namedTypes(),
    COMMON,
  ];
  return separated(parts, js`${LINE_END}${LINE_END}`);
}
