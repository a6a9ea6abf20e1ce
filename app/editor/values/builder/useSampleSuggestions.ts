import { useMemo } from 'react';
import { type Chain, lastNodeOf, sampleValuesOf } from '../../../authoring/builder/index.ts';
import { resolve } from '../../../engine/types/index.ts';
import { useAnalysis } from '../../store/index.ts';
import { typeOfChain, useBuilder } from './context.ts';
import { allowedValues, suggestionsOf, type SuggestedStart } from './startItems.tsx';

const MAX_SUGGESTIONS = 8;

/** The texts that a key has in the samples, to compare it with. A type that lists its values needs none. */
export function useSampleSuggestions(key: Chain): SuggestedStart[] {
  const builder = useBuilder();
  const analysis = useAnalysis();
  const { site } = builder;
  const type = typeOfChain(builder, key);
  const node =
    resolve(type).kind === 'string' && allowedValues(type).length === 0 ? lastNodeOf(key) : undefined;
  return useMemo(() => {
    const values = node ? sampleValuesOf(analysis, site, node) : [];
    const texts = new Set(values.filter((value) => typeof value === 'string'));
    return suggestionsOf([...texts].slice(0, MAX_SUGGESTIONS), 'In the samples');
  }, [analysis, site, node]);
}
