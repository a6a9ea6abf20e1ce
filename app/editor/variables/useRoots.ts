import { useMemo } from 'react';
import { type Role, roleOf } from '../../authoring/edits/index.ts';
import { type Binding, isVariable } from '../../engine/expression/index.ts';
import { type Analysis, listIteratedBy } from '../../engine/flow/index.ts';
import { getAt, type Json, parentOf, pointerTo } from '../../engine/json/index.ts';
import {
  type Action,
  type Flow,
  type Project,
  samplesOf,
  typeOfVariable,
} from '../../engine/project/index.ts';
import { valuesUnder } from '../../engine/schema/index.ts';
import { innerTypesOf, resolve } from '../../engine/types/index.ts';
import { useAnalysis, useEditor, useFlow, useFlowPointer } from '../store/index.ts';
import type { Loops } from './tree/reading.ts';
import type { Root } from './tree/rows.ts';

const ROLE_ORDER: readonly Role[] = ['input', 'output', 'local'];
/** A loop name shows one sample value for each key, so a few items are enough. */
const LOOP_SAMPLES = 20;

function variableRoots(project: Project, flow: Flow, flowAt: string): Root[] {
  const roots = flow.variables.map((variable, index): Root => {
    const owner = pointerTo(flowAt, 'variables', index);
    const [type, samples] = [typeOfVariable(project, variable), samplesOf(variable)];
    return {
      owner,
      declaredAt: pointerTo(owner, 'name'),
      name: variable.name,
      tag: roleOf(variable),
      isSecret: variable.in === 'env',
      type,
      samples,
      form: variable.file,
    };
  });
  return ROLE_ORDER.flatMap((role) => roots.filter(({ tag }) => tag === role));
}

/** The names that the selected action can read besides the variables. A loop's own names are among them. */
function innerBindings(analysis: Analysis, selection: string | undefined): Binding[] {
  if (selection === undefined) return [];
  const inside = listIteratedBy(getAt(analysis.project, selection) as Action)?.inside ?? [];
  return [...analysis.scopeAt(pointerTo(selection, ...inside)).bindings.values()].filter(
    (binding) => !isVariable(binding),
  );
}

/** The sample values of a loop's item, found where its type stands inside a variable's. */
function samplesOfItem({ type: wanted }: Binding, { type, samples }: Pick<Root, 'type' | 'samples'>): Json[] {
  const search = (at: Root['type'], values: readonly Json[]): Json[] => {
    if (values.length === 0) return [];
    if (resolve(at) === resolve(wanted)) return [...values];
    return innerTypesOf(at)
      .filter(([, child]) => ['object', 'list'].includes(resolve(child).kind))
      .flatMap(([step, child]) => {
        const heads = values.map((value) => (Array.isArray(value) ? value.slice(0, LOOP_SAMPLES) : value));
        return search(child, valuesUnder(at, step, heads).slice(0, LOOP_SAMPLES));
      });
  };
  return resolve(wanted).kind === 'object' ? search(type, samples) : [];
}

/** What the panel lists: the loop names of the selected action, innermost first, then the variables by role. */
export function useRoots(): { roots: Root[]; loops: Loops } {
  const analysis = useAnalysis();
  const flow = useFlow();
  const flowAt = useFlowPointer();
  const selection = useEditor((state) => state.selection);
  return useMemo(() => {
    const variables = variableRoots(analysis.project, flow, flowAt);
    const bindings = innerBindings(analysis, selection).reverse();
    const inner = bindings.map((binding): Root => {
      const { declaredAt, name, type, kind } = binding;
      const samples = variables.flatMap((variable) => samplesOfItem(binding, variable));
      return { declaredAt, name, type, samples, tag: kind === 'error' ? 'error' : `loop ${kind}` };
    });
    const loops = bindings.flatMap(({ kind, name, declaredAt }): [string, string][] => {
      const loop = getAt(analysis.project, parentOf(declaredAt)) as { in?: string; list?: string };
      return kind === 'item' ? [[(loop.in ?? loop.list ?? '').trim(), name]] : [];
    });
    return { roots: [...inner, ...variables], loops: new Map(loops.toReversed()) };
  }, [analysis, flow, flowAt, selection]);
}
