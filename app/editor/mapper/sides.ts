import {
  type MapperModel,
  type SourceNode,
  type TargetNode,
  targetSamples,
} from '../../authoring/mapping/index.ts';
import { counted, excerpt, isJsonObject, type Json, jsonText } from '../../engine/json/index.ts';
import type { SideContent } from './useSide.ts';

export const simpleValues = (samples: readonly Json[]): Json[] =>
  samples.filter((sample) => !Array.isArray(sample) && !isJsonObject(sample));

export function sampleOf({ samples }: SourceNode): string {
  const shown = samples.find((sample) => sample !== null) ?? samples[0];
  if (Array.isArray(shown)) return counted(shown.length, 'item');
  return shown === undefined || simpleValues([shown]).length === 0 ? '' : excerpt(shown, 80);
}

const searchable = (samples: readonly Json[]): string[] =>
  simpleValues(samples).map((sample) => (typeof sample === 'string' ? sample : jsonText(sample)));

export function sourceContent({ sources, lines }: MapperModel): SideContent<SourceNode> {
  const lineEnds = lines.map(({ source }) => source);
  const used = new Set(lineEnds);
  // Inside a For each its item is what matters, and the list that it comes from would show the same keys again.
  const items = sources.filter(({ binding }) => binding?.kind === 'item');
  return {
    roots: sources,
    mainRoots: items.length > 0 ? items : sources.filter(({ binding }) => binding?.kind !== 'output'),
    lineEnds,
    isMapped: (node) => used.has(node),
    textsOf: (node) => searchable(node.samples),
  };
}

export const targetContent = (model: MapperModel): SideContent<TargetNode> => ({
  roots: [model.target],
  mainRoots: [model.target],
  lineEnds: [...model.lines.map(({ target }) => target), ...model.faulty],
  isMapped: (node) => node.isMapped,
  isNeeded: (node) => node.isRequired || node.mapping !== undefined,
  textsOf: (node) => [node.expression ?? '', ...searchable(targetSamples(model, node))],
});
