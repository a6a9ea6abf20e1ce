// A request's parameters and body as the inputs of a flow, or else every fault in them.
import { formatDefinition, readText } from '../engine/formats/index.ts';
import { formatOfMedia } from '../engine/http/index.ts';
import {
  LIMITS,
  type Options,
  pointerTo,
  raise,
  forSender,
  RunError,
  type RunProblem,
  slotOf,
  type Struct,
  type Value,
} from '../engine/json/index.ts';
import {
  environmentNameOf,
  isParameter,
  type RequestBody,
  requestBodyOf,
  type WireInput,
} from '../engine/project/index.ts';
import { readValue } from '../engine/runtime/index.ts';
import { defaultOf, describeWithArticle } from '../engine/types/index.ts';
import { readBody, type Soon } from './bodies.ts';
import { type RoutedRequest, headerOf, type RequestFault } from './messages.ts';
import { Parameters } from './parameters.ts';

export type EnvironmentVariables = Readonly<Record<string, string | undefined>>;

type ReadInputs = { values: Value[] } | { faults: RequestFault[] };

const secretName = ({ variable }: WireInput): string => environmentNameOf(variable);

function problemsOf(error: unknown): RunProblem[] {
  if (error instanceof RunError) return error.problems.map(forSender);
  throw error;
}

const bodyFaults = (error: unknown): RequestFault[] =>
  problemsOf(error).map(({ code, message, path, line, column }) => ({
    code,
    message,
    in: 'body',
    path,
    line,
    column,
  }));

const parameterFaults = (error: unknown, { source, key }: WireInput): RequestFault[] =>
  problemsOf(error).map(({ code, message, path = '' }) => ({
    code,
    message: `${key} in the ${source}${message.startsWith('The value ') ? message.slice('The value'.length) : `: ${message}`}`,
    in: source,
    path: pointerTo('', key) + path,
  }));

/** Each request gets values of its own, defaults and secrets too, so that no run can change another's. */
export class InputReader {
  readonly body?: RequestBody;

  constructor(
    private readonly inputs: readonly WireInput[],
    private readonly settings: { options: Options; environment: EnvironmentVariables; firstMedia: string },
  ) {
    this.body = requestBodyOf(inputs);
  }

  /** The values are in the order of the inputs. A secret that cannot be read is the server's fault, and throws. */
  read(call: RoutedRequest, notices: string[]): Soon<ReadInputs> {
    const faults: RequestFault[] = [];
    const parameters = new Parameters(call, this.settings.options);
    const values = this.inputs.map((input) => {
      try {
        return isParameter(input) ? this.readParameter(input, parameters) : null;
      } catch (error) {
        faults.push(...parameterFaults(error, input));
        return null;
      }
    });
    const refused = (error: unknown): ReadInputs =>
      this.completed(values, undefined, [...faults, ...bodyFaults(error)]);
    let body: Soon<Value | undefined>;
    try {
      body = this.body && this.readBody(this.body, call, notices);
    } catch (error) {
      return refused(error);
    }
    const accepted = (read: Value | undefined): ReadInputs => this.completed(values, read, faults);
    return body instanceof Promise ? body.then(accepted, refused) : accepted(body);
  }

  private completed(values: Value[], body: Value | undefined, faults: RequestFault[]): ReadInputs {
    if (faults.length > 0) return { faults: faults.slice(0, LIMITS.reportedFaults) };

    for (const [index, input] of this.inputs.entries()) {
      if (input.source === 'env') values[index] = this.readSecret(input);
      if (input.source === 'body') values[index] = this.partOfBody(input, body);
    }
    return { values };
  }

  /** The names of the environment variables that are missing or do not fit their types. */
  faultySecrets(): string[] {
    const isFaulty = (input: WireInput): boolean => {
      try {
        this.readSecret(input);
        return false;
      } catch (error) {
        return problemsOf(error).length > 0;
      }
    };
    return this.inputs.filter((input) => input.source === 'env' && isFaulty(input)).map(secretName);
  }

  private absent({ type, isRequired }: WireInput): Value {
    if (isRequired) raise('missing-key', `The value is missing. It needs ${describeWithArticle(type)}.`);
    const start = defaultOf(type);
    return start === undefined ? null : readValue(type, start, this.settings.options);
  }

  private readParameter(input: WireInput, parameters: Parameters): Value {
    const json = parameters.read(input);
    return json === undefined ? this.absent(input) : readValue(input.type, json, this.settings.options);
  }

  private readSecret(input: WireInput): Value {
    const text = this.settings.environment[secretName(input)];
    return text === undefined ? this.absent(input) : readText(text, input.type, this.settings.options).value;
  }

  /** Undefined for a body that may be left out, and is. */
  private readBody(
    { type, isRequired, inputs }: RequestBody,
    { body, headers }: RoutedRequest,
    notices: string[],
  ): Soon<Value> | undefined {
    const { options, firstMedia } = this.settings;
    const reading = { type, options, form: inputs.length === 1 ? inputs[0]?.variable.file : undefined };
    if (body?.length)
      return readBody(body, headerOf(headers, 'content-type') ?? firstMedia, reading, notices);
    if (!isRequired) return undefined;
    return raise(
      formatDefinition(formatOfMedia(firstMedia) ?? 'json').faultCode,
      `The body is empty. It needs ${describeWithArticle(type)}.`,
    );
  }

  private partOfBody(input: WireInput, body: Value | undefined): Value {
    if (body === undefined) return this.absent(input);
    return this.body?.inputs.length === 1 ? body : ((body as Struct | null)?.[slotOf(input.key)] ?? null);
  }
}
