import { useVirtualizer } from '@tanstack/react-virtual';
import { useMemo, useRef, type ReactNode } from 'react';
import { jsonText } from '../../../engine/json/index.ts';
import type { JsonViewProps } from './JsonTree.tsx';
import styles from './views.module.css';

const LINE_HEIGHT = 18;
/** Lines are drawn in blocks, so that a text of ordinary length is in the page whole and can be selected. */
const BLOCK_LINES = 200;
/** Browsers cannot scroll much further than this. */
const MAX_LINES = 500_000;
const MAX_LINE_LENGTH = 5000;

const shortened = (line: string): string =>
  line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line;

export function JsonText({ label, json }: JsonViewProps): ReactNode {
  const lines = useMemo(() => {
    const all = jsonText(json, { indent: 2 }).split('\n', MAX_LINES + 1);
    return all.length > MAX_LINES ? all.with(-1, '… Download the output to see the rest.') : all;
  }, [json]);
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: Math.ceil(lines.length / BLOCK_LINES),
    getScrollElement: () => scroller.current,
    estimateSize: () => BLOCK_LINES * LINE_HEIGHT,
  });
  return (
    <div ref={scroller} role="document" aria-label={label} tabIndex={0} className={styles.scroller}>
      <div className={styles.lines} style={{ height: lines.length * LINE_HEIGHT }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <pre key={index} style={{ top: start, lineHeight: `${LINE_HEIGHT}px` }}>
            {lines
              .slice(index * BLOCK_LINES, (index + 1) * BLOCK_LINES)
              .map(shortened)
              .join('\n')}
          </pre>
        ))}
      </div>
    </div>
  );
}
