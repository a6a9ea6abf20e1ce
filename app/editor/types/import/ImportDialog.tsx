import { FolderOpen, ScanText } from 'lucide-react';
import { useDeferredValue, useMemo, useState, type DragEvent, type ReactNode } from 'react';
import type { Entered } from '../../../authoring/edits/index.ts';
import {
  applyImport,
  type ImportedTypes,
  planImport,
  readTypes,
  type Resolution,
} from '../../../authoring/import/index.ts';
import { decodeFile } from '../../../engine/formats/index.ts';
import { messageOf } from '../../../engine/json/index.ts';
import { CodeEditor } from '../../monaco/index.ts';
import { edit, useProject } from '../../store/index.ts';
import { Alert, Button, chooseFiles, Dialog, EmptyState, PanelHeader } from '../../ui/index.ts';
import { FoundTypes } from './FoundTypes.tsx';
import styles from './import.module.css';
import { UseImportedDialog } from './UseImportedDialog.tsx';

interface ImportDialogProps {
  /** Hears the name of the first type that was added. */
  onImported: (name: string | undefined) => void;
  onClose: () => void;
}

interface Source {
  text: string;
  fileName?: string;
  /** Why the last file could not be taken. */
  fault?: string;
}

function readSource({ text, fileName, fault }: Source): Entered<ImportedTypes> | undefined {
  if (fault) return { fault };
  try {
    return text.trim() === '' ? undefined : { value: readTypes([{ path: fileName ?? '', text }]) };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

export function ImportDialog({ onImported, onClose }: ImportDialogProps): ReactNode {
  const project = useProject();
  const [source, setSource] = useState<Source>({ text: '' });
  const [unwanted, setUnwanted] = useState<ReadonlySet<string>>(new Set());
  const [resolutions, setResolutions] = useState<ReadonlyMap<string, Resolution>>(new Map());
  const [added, setAdded] = useState<string[]>();
  const settled = useDeferredValue(source);
  const read = useMemo(() => readSource(settled), [settled]);
  const found = read && 'value' in read ? read.value : undefined;
  const plan = useMemo(() => {
    if (!found || added) return [];
    const wanted = new Set([...found.defs.keys()].filter((name) => !unwanted.has(name)));
    return planImport(project, found.defs, { wanted, resolutions });
  }, [project, found, added, unwanted, resolutions]);
  const names = plan.flatMap(({ addedAs }) => addedAs ?? []);
  const unsettled = plan.filter(({ fault }) => fault).length;

  function submit(): void {
    if (!found) return;
    edit('Import types', (current) => applyImport(current, found.defs, plan));
    onImported(names[0]);
    if (project.flows.length > 0) setAdded(names);
    else onClose();
  }

  if (added) return <UseImportedDialog names={added} onClose={onClose} />;
  const footer = (
    <>
      {unsettled > 0 && <span className={styles.waiting}>Rename or skip each type whose name is taken.</span>}
      <Button onClick={onClose}>Cancel</Button>
      <Button
        variant="primary"
        disabled={names.length === 0 || unsettled > 0 || settled !== source}
        onClick={submit}
      >
        {names.length > 1 ? `Import ${names.length} types` : 'Import'}
      </Button>
    </>
  );
  return (
    <Dialog size="xl" flush title="Import types" footer={footer} onClose={onClose}>
      <SourcePanes source={source} onChange={setSource}>
        {!read && (
          <EmptyState icon={ScanText} title="Its types appear here">
            Paste or drop a JSON Schema (drafts 4 to 2020-12) or an OpenAPI description (3.0 or 3.1), as JSON
            or YAML.
          </EmptyState>
        )}
        {read && 'fault' in read && (
          <Alert tone="danger" title="This cannot be imported" className={styles.fault}>
            {read.fault}
          </Alert>
        )}
        {found && (
          <FoundTypes
            {...{ found, plan, unwanted, resolutions }}
            onUnwanted={setUnwanted}
            onResolutions={setResolutions}
          />
        )}
      </SourcePanes>
    </Dialog>
  );
}

interface SourcePanesProps {
  source: Source;
  onChange: (source: Source) => void;
  /** The right-hand pane. */
  children: ReactNode;
}

function SourcePanes({ source, onChange, children }: SourcePanesProps): ReactNode {
  async function take([file]: File[]): Promise<void> {
    if (!file) return;
    try {
      onChange({ text: decodeFile(new Uint8Array(await file.arrayBuffer())).text, fileName: file.name });
    } catch (error) {
      onChange({ ...source, fault: messageOf(error) });
    }
  }

  function catchFiles(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'drop') void take([...event.dataTransfer.files]);
  }

  return (
    <div className={styles.panes} onDragOverCapture={catchFiles} onDropCapture={catchFiles}>
      <div className={styles.pane}>
        <PanelHeader title={source.fileName ?? 'JSON Schema or OpenAPI'}>
          <Button
            size="sm"
            icon={FolderOpen}
            onClick={() => void chooseFiles({ accept: '.json,.yaml,.yml' }).then(take)}
          >
            Open a file
          </Button>
        </PanelHeader>
        <div className={styles.text}>
          <CodeEditor
            autoFocus
            label="Schema to import"
            language={/^\s*[{[]/.test(source.text) ? 'json' : 'yaml'}
            placeholder="Paste here, or drop a file"
            value={source.text}
            onChange={(text) => onChange({ text, fileName: source.fileName })}
          />
        </div>
      </div>
      <div className={styles.pane}>{children}</div>
    </div>
  );
}
