// A converter is one flow as the Convert screen needs it: what to ask the user for, and what to run. It is plain data,
// so that it can be written into a page and handed to a worker.
import { projectText } from '../file/file.ts';
import { enabledActions } from '../flow/actions/catalog.ts';
import type { Format } from '../formats/catalog.ts';
import { jsonText } from '../json/json-write.ts';
import type { Json } from '../json/values.ts';
import { type WireInput, wireInputsOf } from '../project/inputs.ts';
import { type Flow, newFlow, outputOf, type Project } from '../project/model.ts';
import { defaultOf, isSimple, resolve, type Type } from '../types/model.ts';
import { flowsNeededBy, trimmedFlow } from './trim.ts';
import { withoutSamples } from './without-samples.ts';

export interface ConverterInput {
  name: string;
  description?: string;
  /** How the user gives it. */
  kind: 'file' | 'text' | 'secret';
  isRequired: boolean;
  /** The only texts that it takes, where its type lists them. */
  choices?: string[];
  /** What it is when it is left out. */
  fallback?: string;
}

export interface MainInput extends ConverterInput {
  /** True where it has rows, which can be set aside. */
  isList: boolean;
  /** The same for two converters in which a position means the same row of a file. */
  layout: string;
}

export interface Converter {
  title: string;
  description?: string;
  /** A project file with only what a run needs, in which every flow, variable and action has its own place. */
  project: string;
  flowIndex: number;
  /** The first input that is given as a file. Each file of a batch takes its place in turn. */
  main?: MainInput;
  /** The other inputs, which are the same for the whole batch. */
  further: ConverterInput[];
  hasOutput: boolean;
  /** The format of the output's `file`, else that of the main input's. */
  format?: Format;
  /** The hosts that the flow may call. Absent for a flow that sends no request. */
  hosts?: string[];
}

const asTyped = (json: Json): string => (typeof json === 'string' ? json : jsonText(json));

function choicesOf(declared: Type): string[] | undefined {
  const type = resolve(declared);
  const listed = declared.constraints?.enum ?? type.constraints?.enum;
  const choices = listed ?? (type.kind === 'boolean' ? [true, false] : undefined);
  return choices?.filter((choice) => choice !== null).map(asTyped);
}

function inputOf({ variable: { name, description }, type, source, isRequired }: WireInput): ConverterInput {
  if (source === 'env') return { name, description, kind: 'secret', isRequired };
  if (!isSimple(type)) return { name, description, kind: 'file', isRequired };
  const start = defaultOf(type) ?? null;
  const fallback = start === null ? undefined : asTyped(start);
  return { name, description, kind: 'text', isRequired, choices: choicesOf(type), fallback };
}

function asMain(input: WireInput): MainInput {
  const { sheet, header, separator } = input.variable.file ?? {};
  const layout = JSON.stringify([input.variable.name, sheet, header, separator]);
  return { ...inputOf(input), isList: resolve(input.type).kind === 'list', layout };
}

/** `flow` is one of the project's. Two converters with the same `project` and `flowIndex` give the same results. */
export function converterOf(project: Project, flow: Flow): Converter {
  const needed = flowsNeededBy(project, flow);
  const flows = project.flows.map((each) => (needed.has(each) ? trimmedFlow(each) : newFlow(each.name)));
  const { format, options, hosts = [], $defs } = project;
  const sends = [...needed].some(({ actions }) =>
    enabledActions(actions).some(({ kind }) => kind === 'request'),
  );
  const inputs = wireInputsOf(project, flow);
  const files = inputs.filter((input) => inputOf(input).kind === 'file');
  const main = files.find(({ source }) => source === 'body') ?? files[0];
  const output = outputOf(flow);
  return {
    title: project.flows.length > 1 ? `${project.name}: ${flow.name}` : project.name,
    description: flow.description ?? project.description,
    project: projectText(
      withoutSamples({ format, name: 'Converter', options, hosts: sends ? hosts : undefined, $defs, flows }),
    ),
    flowIndex: project.flows.indexOf(flow),
    main: main && asMain(main),
    further: inputs.filter((input) => input !== main).map(inputOf),
    hasOutput: output !== undefined,
    format: output?.file?.format ?? main?.variable.file?.format,
    hosts: sends ? hosts : undefined,
  };
}
