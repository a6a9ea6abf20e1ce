// Where an operation's inputs are on the wire.
import { admitsNull, defaultOf, resolve, type Type } from '../types/model.ts';
import { type Flow, type InputSource, inputsOf, type Project, type Variable } from './model.ts';
import { typeOfVariable } from './variable-types.ts';

export interface WireInput {
  variable: Variable;
  source: InputSource;
  /** Its name on the wire. */
  key: string;
  type: Type;
  isRequired: boolean;
}

export interface RequestBody {
  /** Where there are several, the body is an object with a key for each. */
  inputs: WireInput[];
  type: Type;
  /** The root element's name in XML. */
  name: string;
  isRequired: boolean;
}

/** With their declared types. */
export const wireInputsOf = (project: Project, flow: Flow): WireInput[] =>
  onTheWire(inputsOf(flow).map((variable) => ({ variable, type: typeOfVariable(project, variable) })));

export function onTheWire(inputs: readonly { variable: Variable; type: Type }[]): WireInput[] {
  return inputs.map(({ variable, type }) => {
    const source = variable.in ?? 'body';
    const isRequired = source === 'path' || (!admitsNull(type) && defaultOf(type) === undefined);
    return { variable, source, key: variable.key ?? variable.name, type, isRequired };
  });
}

export const isParameter = ({ source }: WireInput): boolean => source !== 'body' && source !== 'env';

export function requestBodyOf(all: readonly WireInput[]): RequestBody | undefined {
  const inputs = all.filter(({ source }) => source === 'body');
  const [first] = inputs;
  const isRequired = inputs.some((input) => input.isRequired);
  if (!first) return undefined;
  if (inputs.length === 1) return { inputs, type: first.type, name: first.variable.name, isRequired };
  const fields = new Map(
    inputs.map((input) => [input.key, { type: input.type, required: input.isRequired }]),
  );
  return { inputs, type: { kind: 'object', fields, extras: 'ignore' }, name: 'body', isRequired };
}

function holdsValues(type: Type): boolean {
  const resolved = resolve(type);
  if (resolved.kind === 'oneOf') return resolved.variants.every(holdsValues);
  return resolved.kind === 'object' || resolved.kind === 'dictionary' || resolved.kind === 'list';
}

/** A parameter with keys, or a list of lists or objects, is written as JSON text. */
export function isJsonParameter(type: Type): boolean {
  const resolved = resolve(type);
  return holdsValues(resolved.kind === 'list' ? resolved.items : resolved);
}
