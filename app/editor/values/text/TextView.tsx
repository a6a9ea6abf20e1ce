import { useMemo, useRef, type ReactNode } from 'react';
import { dropRange } from '../../../authoring/builder/index.ts';
import { replaceRanges, type Site } from '../../../engine/expression/index.ts';
import type { Problem } from '../../../engine/json/index.ts';
import { CodeEditor, type CodeMarker, type MonacoEditor } from '../../monaco/index.ts';
import type { OnChange } from '../builder/context.ts';
import { useKeyDrop, type DroppedKey } from '../useKeyDrop.ts';
import { attachLanguage, LANGUAGE } from './language.ts';

interface TextViewProps {
  site: Site;
  label: string;
  problems: readonly Problem[];
  autoFocus: boolean;
  onChange: OnChange<string>;
}

/** A problem at the very end of the text has nothing to underline, so it takes the last character. */
function markerOf({ range, message, severity }: Problem, text: string): CodeMarker {
  const [start, end] = range ?? [0, text.length];
  return {
    range: [Math.max(Math.min(start, text.length - 1), 0), Math.max(end, start + 1)],
    message,
    severity,
  };
}

/** The expression as text in Monaco. It takes dropped keys too. */
export function TextView({ site, label, problems, autoFocus, onChange }: TextViewProps): ReactNode {
  const { at, text } = site;
  const editor = useRef<MonacoEditor>(undefined);
  const markers = useMemo(() => problems.map((problem) => markerOf(problem, text)), [problems, text]);

  function offsetAt({ point }: DroppedKey): number {
    const position = editor.current?.getTargetAtClientPoint(point.x, point.y)?.position;
    return (position && editor.current?.getModel()?.getOffsetAt(position)) ?? text.length;
  }

  const dropRef = useKeyDrop((key) => {
    onChange(replaceRanges(text, [{ range: dropRange(text, offsetAt(key)), text: key.text }]));
  });

  return (
    <div ref={dropRef}>
      <CodeEditor
        singleValue
        label={label}
        language={LANGUAGE}
        placeholder="Type a value, or drop a key here"
        value={text}
        markers={markers}
        autoFocus={autoFocus}
        onChange={(typed) => onChange(typed, { isTyping: true })}
        onMount={(created, monaco) => {
          editor.current = created;
          return attachLanguage(created, monaco, at);
        }}
      />
    </div>
  );
}
