import { useMemo } from 'react';
import type { Site } from '../../engine/expression/index.ts';
import { getAt } from '../../engine/json/index.ts';
import { useAnalysis } from '../store/index.ts';

/** The checked expression at a pointer. Where the project has none yet, that of empty text. */
export function useSite(at: string): Site {
  const analysis = useAnalysis();
  return useMemo(() => {
    const stored = getAt(analysis.project, at);
    const text = typeof stored === 'string' ? stored : '';
    return analysis.sites.get(at) ?? analysis.tryExpression(text, { at }).site;
  }, [analysis, at]);
}
