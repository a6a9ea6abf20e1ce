import { useMemo, useState, type ReactNode } from 'react';
import { jsonText, messageOf, parseJson, type Schema } from '../../../engine/json/index.ts';
import { definitionPointer } from '../../../engine/schema/index.ts';
import { CodeEditor } from '../../monaco/index.ts';
import { editAt, useEditor } from '../../store/index.ts';
import { Alert } from '../../ui/index.ts';
import styles from './page.module.css';

/** A named type as it is stored, to edit as text. Whatever is valid JSON is stored at once. */
export function SchemaText({ name }: { name: string }): ReactNode {
  const schema = useEditor((state) => state.project.$defs?.get(name)) ?? null;
  const stored = useMemo(() => jsonText(schema, { indent: 2 }), [schema]);
  /** What was typed counts for as long as the stored schema is the one that it led to. */
  const [typed, setTyped] = useState<{ text: string; schema: Schema; fault?: string }>();
  const draft = typed?.schema === schema ? typed : undefined;

  function change(text: string): void {
    try {
      const parsed = parseJson(text);
      const pointer = definitionPointer(name);
      editAt('Edit schema', pointer, parsed, { mergeKey: pointer });
      setTyped({ text, schema: parsed });
    } catch (error) {
      setTyped({ text, schema, fault: messageOf(error) });
    }
  }

  return (
    <>
      <div className={styles.fill}>
        <CodeEditor
          label={`JSON Schema of ${name}`}
          language="json"
          className={styles.schema}
          value={draft?.text ?? stored}
          onChange={change}
        />
      </div>
      {draft?.fault && (
        <Alert tone="danger" title="Not stored yet" className={styles.alert}>
          {draft.fault}
        </Alert>
      )}
    </>
  );
}
