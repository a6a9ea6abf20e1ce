import {
  type Chain,
  chainOf,
  readChain,
  sampleValuesOf,
  withSteps,
  writeChain,
} from '../../../authoring/builder/index.ts';
import { literalText, parseExpression } from '../../../engine/expression/index.ts';
import { jsonText } from '../../../engine/json/index.ts';
import { useProbes } from '../../runs/index.ts';
import { useAnalysis } from '../../store/index.ts';
import { useBuilder } from './context.ts';

const MAX_ROWS = 200;

/** The different texts that a value has across the samples. Where it has steps, the preview takes them. */
export function useLookedUpTexts({ start, steps }: Chain): string[] {
  const { site, runnable } = useBuilder();
  const analysis = useAnalysis();
  const values = start.node ? sampleValuesOf(analysis, site, start.node) : [];
  const literals = [...new Set(values.map((value) => jsonText(value)))].slice(0, MAX_ROWS);
  const starts = literals.length > 0 ? literals.map((text) => readChain({ text })) : [chainOf(start)];
  const isKnown = steps.length === 0 && literals.length > 0;
  const texts = starts.map((chain) => runnable(writeChain(withSteps(chain, ...steps))));
  const probes = useProbes(site.at, isKnown ? [] : texts);
  const results = isKnown ? literals : probes.map((result) => result?.text ?? '');
  const found = results.map((text) => parseExpression(text)).filter(({ fault }) => !fault);
  return [...new Set(found.flatMap(({ node }) => literalText(node) ?? []))];
}
