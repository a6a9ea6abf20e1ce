import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { offsetsInJson, pointerTo, type RunProblem } from '../../../engine/json/index.ts';
import type { Variable } from '../../../engine/project/index.ts';
import { CodeEditor, type CodeMarker, type MonacoEditor } from '../../monaco/index.ts';
import { usePreview } from '../../runs/index.ts';
import { withOptionWords } from '../../settings/index.ts';
import styles from '../preview.module.css';

export interface TriedTextProps {
  autoFocus: boolean;
  variable: Variable;
  text: string;
  faults: readonly RunProblem[];
  onChange: (text: string) => void;
}

const TOKEN = /"(?:[^"\\\n]|\\.)*"|[\w.+-]+/y;

function tokenAt(text: string, offset: number): CodeMarker['range'] {
  TOKEN.lastIndex = offset;
  return [offset, offset + (TOKEN.exec(text)?.[0].length ?? 1)];
}

function offsetOf(text: string, { line = 1, column = 1 }: RunProblem): number {
  const earlierLines = text.split('\n', line - 1);
  return Math.min(
    earlierLines.reduce((sum, { length }) => sum + length + 1, column - 1),
    text.length - 1,
  );
}

function markersOf(text: string, faults: readonly RunProblem[]): CodeMarker[] {
  if (faults.length === 0) return [];
  const isJson = faults.every(({ path }) => path !== undefined);
  const offsets = isJson
    ? offsetsInJson(
        text,
        faults.map(({ path = '' }) => path),
      )
    : faults.map((fault) => offsetOf(text, fault));
  return faults.map(({ message }, index) => ({
    message: withOptionWords(message),
    range: tokenAt(text, offsets[index] ?? 0),
  }));
}

export function TriedText({
  variable: { name },
  text,
  faults,
  autoFocus,
  onChange,
}: TriedTextProps): ReactNode {
  const markers = useMemo(() => markersOf(text, faults), [text, faults]);
  const editor = useRef<MonacoEditor>(undefined);
  const asked = usePreview((state) => state.highlights.find(({ variable }) => variable === name));

  useEffect(() => {
    const model = editor.current?.getModel();
    if (!asked || !model) return;
    const path = pointerTo('', ...asked.steps.map((step) => step ?? 0));
    const [start, end] = tokenAt(model.getValue(), offsetsInJson(model.getValue(), [path])[0] ?? 0);
    const [from, to] = [model.getPositionAt(start), model.getPositionAt(end)];
    const range = {
      startLineNumber: from.lineNumber,
      startColumn: from.column,
      endLineNumber: to.lineNumber,
      endColumn: to.column,
    };
    editor.current?.setSelection(range);
    editor.current?.revealRangeInCenterIfOutsideViewport(range);
  }, [asked]);

  return (
    <CodeEditor
      label={`Input to try for ${name}`}
      language="json"
      placeholder="Paste or type JSON. It is not saved."
      autoFocus={autoFocus}
      className={styles.editor}
      value={text}
      markers={markers}
      onChange={onChange}
      onMount={(mounted) => void (editor.current = mounted)}
    />
  );
}
