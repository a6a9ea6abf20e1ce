// Where each of a flow's inputs comes from.
import { existsSync } from 'node:fs';
import { type Format, formatOfFile } from '../../engine/formats/index.ts';
import { environmentNameOf } from '../../engine/project/index.ts';
import type { CompiledFlow, FlowInput } from '../../engine/run/index.ts';
import { STANDARD_STREAM } from '../input.ts';
import { areOneTarget, refuseOverwriting, refuseUnwritable } from '../output.ts';
import { UsageError } from '../report.ts';
import type { RunFlags } from './options.ts';

export type { FlowInput };

export interface FileSource {
  path: string;
  /** Undefined where neither a flag nor the extension names one. */
  format: Format | undefined;
  /** True for standard input that nobody named: if it is empty, the input was not given. */
  isImplied?: boolean;
}

export type InputOrigin = FileSource | { text: string; isSecret?: boolean };

export type Sources = Map<FlowInput, InputOrigin>;

const ASSIGNMENT = /^([\p{L}_][\p{L}\p{M}\p{N}_]*)=(.*)$/su;

export const environmentName = ({ variable }: FlowInput): string => environmentNameOf(variable);

/** The input that a file without a name is for. */
export const firstInput = ({ inputs }: CompiledFlow): FlowInput | undefined =>
  inputs.find(({ variable }) => variable.in !== 'env');

export const readsStandardInput = (source: InputOrigin): boolean =>
  'path' in source && source.path === STANDARD_STREAM;

function inputNamed({ flow, inputs }: CompiledFlow, name: string): FlowInput {
  const input = inputs.find(({ variable }) => variable.name === name);
  if (input) return input;
  const names = inputs.map(({ variable }) => variable.name).join(', ');
  throw new UsageError(`The flow ${flow.name} has no input "${name}". It has ${names || 'none'}.`);
}

/** `a=b.json` names an input, unless it names none and is a file, as `year=2025/part.json` may be. */
function fileArgument(flow: CompiledFlow, argument: string): [FlowInput, string] {
  const [, name, path = ''] = ASSIGNMENT.exec(argument) ?? [];
  const isInput = flow.inputs.some(({ variable }) => variable.name === name);
  if (name !== undefined && (isInput || !existsSync(argument))) return [inputNamed(flow, name), path];
  const input = firstInput(flow);
  if (!input) throw new UsageError(`The flow ${flow.flow.name} has no input to read ${argument} into.`);
  return [input, argument];
}

/** The sources that the call and the environment name. `--from` gives way only to the extension of a further file. */
export function originsOf(flow: CompiledFlow, { input = [], set = [], from }: RunFlags): Sources {
  const sources: Sources = new Map();
  const add = (target: FlowInput, source: InputOrigin): void => {
    if (sources.has(target)) {
      throw new UsageError(
        `The input ${target.variable.name} is given twice. Name each one: --input NAME=FILE.`,
      );
    }
    sources.set(target, source);
  };
  for (const argument of input) {
    const [target, path] = fileArgument(flow, argument);
    const isMain = target === firstInput(flow);
    add(target, { path, format: (isMain ? from : undefined) ?? formatOfFile(path) ?? from });
  }
  for (const argument of set) {
    const [, name, text = ''] = ASSIGNMENT.exec(argument) ?? [];
    if (name === undefined) throw new UsageError(`--set needs NAME=TEXT, but was given "${argument}".`);
    add(inputNamed(flow, name), { text });
  }
  for (const target of flow.inputs) {
    const text = target.variable.in === 'env' ? process.env[environmentName(target)] : undefined;
    if (text !== undefined && !sources.has(target)) add(target, { text, isSecret: true });
  }
  if ([...sources.values()].filter(readsStandardInput).length > 1) {
    throw new UsageError('Only one input can be read from standard input.');
  }
  return sources;
}

/** Refuses, before any work is done, outputs that cannot be written or that would destroy a file of the run. */
export function refuseLosingFiles(
  { output, rejects }: RunFlags,
  projectPath: string,
  sources: Sources,
): void {
  const read = [
    projectPath,
    ...[...sources.values()].flatMap((source) => ('path' in source ? source.path : [])),
  ];
  for (const path of rejects === undefined ? [output] : [output, rejects]) {
    if (path !== undefined) refuseUnwritable(path);
    refuseOverwriting(path, read);
  }
  if (rejects !== undefined && areOneTarget(output, rejects))
    throw new UsageError('--rejects needs a file of its own, apart from the input and the output.');
}
