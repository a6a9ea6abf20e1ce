// The `.d.mts` of an exported module.
import { type Code, comment, js, LINE_END, NO_CODE, separated, statements } from '../code/index.ts';
import { environmentNameOf, mainInputOf } from '../project/model.ts';
import type { FlowOutline } from '../run/outline.ts';
import { admitsNull, defaultOf } from '../types/model.ts';
import { type Member, TypeWriter } from './typescript.ts';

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

/** Uses the names that `virtual:export-runtime` declares. */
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
    statements([
      comment("From the first input's file to the output's. Rejects with a FlowError."),
      js`export declare function runFile(bytes?: Uint8Array, options?: RunFileOptions & { inputs?: Partial<Inputs> }): Promise<FileResult>;`,
    ]),
    ...giving.namedTypes(),
    ...taking.namedTypes(),
  ];
  return separated(parts, js`${LINE_END}${LINE_END}`);
}
