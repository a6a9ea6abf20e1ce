import { ScanText } from 'lucide-react';
import { useDeferredValue, useMemo, useState, type DragEvent, type ReactNode } from 'react';
import type { Entered } from '../../../authoring/edits/index.ts';
import {
  applyImport,
  type ChosenFile,
  type ImportedTypes,
  planImport,
  readTypes,
  type Resolution,
  type SchemaFile,
  schemaFilesAmong,
} from '../../../authoring/import/index.ts';
import { counted, messageOf } from '../../../engine/json/index.ts';
import { edit, useProject } from '../../store/index.ts';
import { Alert, Button, chooseFiles, Dialog, EmptyState } from '../../ui/index.ts';
import { readChosen, readDropped } from './chosenFiles.ts';
import { FoundTypes } from './FoundTypes.tsx';
import styles from './import.module.css';
import { SourcePane } from './SourcePane.tsx';
import { UseImportedDialog } from './UseImportedDialog.tsx';

interface ImportDialogProps {
  /** Hears the name of the first type that was added. */
  onImported: (name: string | undefined) => void;
  onClose: () => void;
}

interface Source {
  files: readonly SchemaFile[];
  /** Why the last files could not be taken. */
  fault?: string;
}

/** Beyond this many new types, only those of whole documents are offered to the flow. */
const FEW_TYPES = 30;

function readSource({ files, fault }: Source): Entered<ImportedTypes> | undefined {
  if (fault) return { fault };
  try {
    return files.some(({ text }) => text.trim() !== '') ? { value: readTypes(files) } : undefined;
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

/** A standard defines many documents, of which a project needs few. So of an XSD only the first is wanted at the start. */
const unwantedAtFirst = (found: ImportedTypes | undefined): ReadonlySet<string> =>
  new Set(
    found?.dialect === 'XSD' && found.roots.length > 0
      ? [...found.defs.keys()].filter((name) => name !== found.roots[0])
      : [],
  );

/** Undefined where the user chose nothing. */
async function chooseSchemas(what: 'files' | 'folder'): Promise<ChosenFile[] | undefined> {
  const chooser = what === 'files' ? { accept: '.xsd,.json,.yaml,.yml,.zip' } : { webkitdirectory: true };
  const files = await chooseFiles({ multiple: true, ...chooser });
  return files.length > 0 ? readChosen(files) : undefined;
}

export function ImportDialog({ onImported, onClose }: ImportDialogProps): ReactNode {
  const project = useProject();
  const [source, setSource] = useState<Source>({ files: [] });
  const [chosenUnwanted, setUnwanted] = useState<ReadonlySet<string>>();
  const [resolutions, setResolutions] = useState<ReadonlyMap<string, Resolution>>(new Map());
  const [added, setAdded] = useState<{ count: number; offered: string[] }>();
  const settled = useDeferredValue(source);
  const read = useMemo(() => readSource(settled), [settled]);
  const found = read && 'value' in read ? read.value : undefined;
  const unwanted = useMemo(() => chosenUnwanted ?? unwantedAtFirst(found), [chosenUnwanted, found]);
  const plan = useMemo(() => {
    if (!found || added) return [];
    const wanted = new Set([...found.defs.keys()].filter((name) => !unwanted.has(name)));
    return planImport(project, found.defs, { wanted, resolutions });
  }, [project, found, added, unwanted, resolutions]);
  const names = plan.flatMap(({ addedAs }) => addedAs ?? []);
  const unsettled = plan.filter(({ fault }) => fault).length;

  const missing = found?.missingFiles ?? [];

  /** The new files join those that are `kept`, and replace any of the same path. */
  async function take(
    reading: Promise<ChosenFile[] | undefined>,
    kept: readonly SchemaFile[],
  ): Promise<void> {
    try {
      const chosen = await reading;
      if (!chosen) return;
      const files = schemaFilesAmong(chosen);
      setSource({ files: [...kept.filter((old) => !files.some(({ path }) => path === old.path)), ...files] });
      setUnwanted(undefined);
    } catch (error) {
      setSource({ ...source, fault: messageOf(error) });
    }
  }

  function catchFiles(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'drop')
      void take(readDropped(event.dataTransfer), missing.length > 0 ? source.files : []);
  }

  function submit(): void {
    if (!found) return;
    edit('Import types', (current) => applyImport(current, found.defs, plan));
    const roots = plan.flatMap(({ name, addedAs }) => (found.roots.includes(name) && addedAs) || []);
    onImported(roots[0] ?? names[0]);
    const offered = roots.length > 0 && names.length > FEW_TYPES ? roots : [...new Set([...roots, ...names])];
    if (project.flows.length > 0) setAdded({ count: names.length, offered });
    else onClose();
  }

  if (added) return <UseImportedDialog names={added.offered} count={added.count} onClose={onClose} />;
  const footer = (
    <>
      {unsettled > 0 && <span className={styles.waiting}>Rename or skip each type whose name is taken.</span>}
      <Button onClick={onClose}>Cancel</Button>
      <Button
        variant="primary"
        disabled={names.length === 0 || unsettled > 0 || settled !== source}
        onClick={submit}
      >
        {names.length > 1 ? `Import ${counted(names.length, 'type')}` : 'Import'}
      </Button>
    </>
  );
  return (
    <Dialog size="xl" flush title="Import types" footer={footer} onClose={onClose}>
      <div className={styles.panes} onDragOverCapture={catchFiles} onDropCapture={catchFiles}>
        <SourcePane
          files={source.files}
          onChange={(files) => setSource({ files })}
          onOpen={(what) => void take(chooseSchemas(what), [])}
        />
        <div className={styles.pane}>
          {!read && (
            <EmptyState icon={ScanText} title="Its types appear here">
              Open or paste an XSD, a JSON Schema or an OpenAPI description. Where it has several files, open
              them all, their folder or their zip.
            </EmptyState>
          )}
          {read && 'fault' in read && (
            <Alert tone="danger" title="This cannot be imported" className={styles.fault}>
              {read.fault}
            </Alert>
          )}
          {missing.length > 0 && (
            <Alert
              tone="warning"
              title={missing.length === 1 ? 'A file is missing' : 'Files are missing'}
              className={styles.missing}
              actions={
                <Button size="sm" onClick={() => void take(chooseSchemas('files'), source.files)}>
                  Add files
                </Button>
              }
            >
              {[...new Set(missing.map(({ location }) => location))].join(', ')}. Nothing is fetched, so what
              is defined there cannot be checked.
            </Alert>
          )}
          {found && (
            <FoundTypes
              {...{ found, plan, unwanted, resolutions }}
              onUnwanted={setUnwanted}
              onResolutions={setResolutions}
            />
          )}
        </div>
      </div>
    </Dialog>
  );
}
