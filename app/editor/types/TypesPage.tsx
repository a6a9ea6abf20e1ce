import { FileInput, Plus, Shapes } from 'lucide-react';
import { Suspense, useState, type ReactNode } from 'react';
import { definitionsOf, ownerTypeName } from '../../engine/project/index.ts';
import { useCommands, useEditor, useReveal } from '../store/index.ts';
import { Button, EmptyState, lazyPart } from '../ui/index.ts';
import { NamedTypeList } from './page/NamedTypeList.tsx';
import { NamedTypeView } from './page/NamedTypeView.tsx';
import { NewTypeDialog } from './page/NewTypeDialog.tsx';
import styles from './page/page.module.css';

const ImportDialog = lazyPart(async () => (await import('./import/ImportDialog.tsx')).ImportDialog);

export function TypesPage(): ReactNode {
  const definitions = useEditor((state) => definitionsOf(state.project));
  // The position outlasts a rename and its undo, and leads to a neighbour after a deletion.
  const [position, setPosition] = useState(0);
  const [dialog, setDialog] = useState<'new' | 'import'>();
  const names = [...definitions.keys()];
  const selected = names[position] ?? names.at(-1);

  function select(name: string | undefined): void {
    const index = [...definitionsOf(useEditor.getState().project).keys()].findIndex(
      (other) => other === name,
    );
    if (index !== -1) setPosition(index);
  }

  const openNew = (): void => setDialog('new');
  const openImport = (): void => setDialog('import');
  const close = (): void => setDialog(undefined);
  useReveal((pointer) => select(ownerTypeName(pointer)));
  useCommands([
    { title: 'Create a named type', group: 'Types', icon: Plus, run: openNew },
    {
      title: 'Import types',
      group: 'Types',
      icon: FileInput,
      keywords: ['XSD', 'XML Schema', 'JSON Schema', 'OpenAPI'],
      run: openImport,
    },
  ]);

  const firstSteps = (
    <>
      <Button variant="primary" icon={Plus} onClick={openNew}>
        New type
      </Button>
      <Button icon={FileInput} onClick={openImport}>
        Import
      </Button>
    </>
  );
  return (
    <div className={styles.page}>
      {selected === undefined ? (
        <EmptyState icon={Shapes} title="No named types yet" actions={firstSteps}>
          A named type, such as Customer, is described once and shared by any number of variables. Make one
          here, or import them from an XSD, a JSON Schema or an OpenAPI description.
        </EmptyState>
      ) : (
        <>
          <NamedTypeList
            definitions={definitions}
            selected={selected}
            onSelect={select}
            onNew={openNew}
            onImport={openImport}
          />
          <NamedTypeView key={names.indexOf(selected)} name={selected} onSelect={select} />
        </>
      )}
      {dialog === 'new' && <NewTypeDialog onCreated={select} onClose={close} />}
      <Suspense>{dialog === 'import' && <ImportDialog onImported={select} onClose={close} />}</Suspense>
    </div>
  );
}
