import clsx from 'clsx';
import { Suspense, use, useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import styles from './CodeEditor.module.css';
import { loadMonaco, type Monaco, type MonacoEditor } from './load.ts';
import { DOCUMENT_OPTIONS, VALUE_OPTIONS, type EditorOptions } from './options.ts';

export interface CodeMarker {
  /** Start and end (exclusive) in the text, in UTF-16 units. */
  range: readonly [start: number, end: number];
  message: string;
  severity?: 'error' | 'warning';
}

interface CodeEditorProps {
  /** The accessible name. */
  label: string;
  value: string;
  /** Hears the user's changes only, never those made through `value`. */
  onChange?: (value: string) => void;
  /** `json`, `yaml`, `xml`, `plaintext`, or one that `onMount` registers. */
  language: string;
  markers?: readonly CodeMarker[];
  readOnly?: boolean;
  placeholder?: string;
  autoFocus?: boolean;
  /** Looks like a text field and grows with its text. Otherwise it fills its parent, which must have a height. */
  singleValue?: boolean;
  /** In a single value, called on Enter. Shift+Enter starts a new line. */
  onEnter?: () => void;
  onBlur?: () => void;
  /** Read once, when the editor is made. */
  options?: EditorOptions;
  /** May return a function that cleans up. */
  onMount?: (editor: MonacoEditor, monaco: Monaco) => (() => void) | undefined;
  className?: string;
}

const MAX_VALUE_HEIGHT = 180;

/** Monaco, loaded on first use. Tab moves the focus on, as in any field. */
export function CodeEditor(props: CodeEditorProps): ReactNode {
  const { singleValue, placeholder, value, className } = props;
  return (
    <div className={clsx(styles.frame, singleValue ? styles.value : styles.document, className)}>
      <Suspense fallback={singleValue && <pre className={styles.standIn}>{value}</pre>}>
        <LoadedEditor {...props} />
      </Suspense>
      {value === '' && placeholder && (
        <span aria-hidden className={styles.placeholder}>
          {placeholder}
        </span>
      )}
    </div>
  );
}

function LoadedEditor(props: CodeEditorProps): ReactNode {
  const { label, value, language, markers, readOnly } = props;
  const monaco = use(loadMonaco());
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<MonacoEditor>();
  /** The text that the editor holds; undefined while `value` is being put into it. */
  const shown = useRef<string>(undefined);

  const hearChange = useEffectEvent((text: string) => {
    if (shown.current === undefined) return;
    shown.current = text;
    props.onChange?.(text);
  });
  const hearEnter = useEffectEvent(() => props.onEnter?.());
  const hearBlur = useEffectEvent(() => props.onBlur?.());

  const create = useEffectEvent((element: HTMLElement) => {
    const base = props.singleValue ? VALUE_OPTIONS : DOCUMENT_OPTIONS;
    const created = monaco.editor.create(element, {
      ...base,
      value,
      language,
      ariaLabel: label,
      ...props.options,
    });
    shown.current = value;
    created.onDidChangeModelContent(() => hearChange(created.getValue()));
    created.onDidBlurEditorWidget(() => hearBlur());
    if (props.singleValue) actAsField(created, element, () => hearEnter());
    if (props.autoFocus) created.focus();
    return { created, cleanUp: props.onMount?.(created, monaco) };
  });

  useEffect(() => {
    if (!host.current) return undefined;
    const { created, cleanUp } = create(host.current);
    setEditor(created);
    return () => {
      cleanUp?.();
      created.dispose();
    };
  }, []);

  useEffect(() => {
    const model = editor?.getModel();
    if (!model || value === shown.current) return;
    shown.current = undefined;
    if (readOnly) model.setValue(value);
    else model.pushEditOperations(null, [{ range: model.getFullModelRange(), text: value }], () => null);
    shown.current = value;
  }, [editor, value, readOnly]);

  useEffect(() => {
    const model = editor?.getModel();
    if (model) monaco.editor.setModelLanguage(model, language);
    editor?.updateOptions({ readOnly: readOnly ?? false, ariaLabel: label });
  }, [monaco, editor, language, readOnly, label]);

  useEffect(() => {
    if (editor) showMarkers(monaco, editor, markers ?? []);
  }, [monaco, editor, markers]);

  return <div ref={host} className={styles.host} />;
}

function actAsField(editor: MonacoEditor, host: HTMLElement, onEnter: () => void): void {
  const fit = (): void => {
    host.style.height = `${Math.min(editor.getContentHeight(), MAX_VALUE_HEIGHT)}px`;
  };
  fit();
  editor.onDidContentSizeChange(fit);
  editor.onKeyDown(({ browserEvent: event }) => {
    const isPlainEnter =
      event.key === 'Enter' && !event.shiftKey && !event.ctrlKey && !event.metaKey && !event.isComposing;
    if (!isPlainEnter || host.querySelector('.suggest-widget.visible .focused')) return;
    event.preventDefault();
    onEnter();
  });
}

function showMarkers(monaco: Monaco, editor: MonacoEditor, markers: readonly CodeMarker[]): void {
  const model = editor.getModel();
  if (!model) return;
  const data = markers.map(({ range: [start, end], message, severity }) => ({
    ...monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)),
    message,
    severity: severity === 'warning' ? monaco.MarkerSeverity.Warning : monaco.MarkerSeverity.Error,
  }));
  monaco.editor.setModelMarkers(model, 'typeloom', data);
}
