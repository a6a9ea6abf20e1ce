import { FileText, FolderOpen, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SchemaFile } from '../../../authoring/import/index.ts';
import { counted } from '../../../engine/json/index.ts';
import { CodeEditor } from '../../monaco/index.ts';
import { Button, IconButton, PanelHeader } from '../../ui/index.ts';
import styles from './import.module.css';

interface SourcePaneProps {
  /** Pasted text is a file without a path. */
  files: readonly SchemaFile[];
  onChange: (files: readonly SchemaFile[]) => void;
  onOpen: (what: 'files' | 'folder') => void;
}

/** What is to be imported: a place to paste into, or the list of the chosen files. */
export function SourcePane({ files, onChange, onOpen }: SourcePaneProps): ReactNode {
  const isPasted = files.every(({ path }) => path === '');
  const text = files[0]?.text ?? '';
  return (
    <div className={styles.pane}>
      <PanelHeader title={isPasted ? 'XSD, JSON Schema or OpenAPI' : counted(files.length, 'file')}>
        <Button size="sm" icon={FileText} onClick={() => onOpen('files')}>
          Open files
        </Button>
        <Button size="sm" icon={FolderOpen} onClick={() => onOpen('folder')}>
          Open a folder
        </Button>
      </PanelHeader>
      {isPasted ? (
        <div className={styles.text}>
          <CodeEditor
            autoFocus
            label="Schema to import"
            language={/^\s*[{[]/.test(text) ? 'json' : 'yaml'}
            placeholder="Paste here, or drop files, a folder or a zip"
            value={text}
            onChange={(typed) => onChange(typed === '' ? [] : [{ path: '', text: typed }])}
          />
        </div>
      ) : (
        <ul aria-label="Files" className={styles.types}>
          {files.map((file, position) => (
            <li key={position} className={styles.type}>
              <span className={styles.path}>{file.path || 'Pasted text'}</span>
              <IconButton
                size="sm"
                icon={X}
                label={`Leave out ${file.path || 'the pasted text'}`}
                onClick={() => onChange(files.toSpliced(position, 1))}
              />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
