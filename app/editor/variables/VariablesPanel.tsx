import { ChevronsDownUp, ChevronsUpDown, ClipboardPaste, FileJson, Plus, Variable } from 'lucide-react';
import { Suspense, useState, type ReactNode } from 'react';
import { addVariable } from '../../authoring/edits/index.ts';
import { pointerTo } from '../../engine/json/index.ts';
import { JSON_TYPE } from '../../engine/types/index.ts';
import { editFlow, requestSample, useCommands, useEditor, useFlow, useFlowPointer } from '../store/index.ts';
import { Button, EmptyState, IconButton, lazyPart, PanelHeader, SearchField } from '../ui/index.ts';
import styles from './panel.module.css';
import { rowId } from './tree/rows.ts';
import { VariablesTree } from './VariablesTree.tsx';

const NewVariableDialog = lazyPart(
  async () => (await import('../types/NewVariableDialog.tsx')).NewVariableDialog,
);
const SampleDialog = lazyPart(async () => (await import('./sample/SampleDialog.tsx')).SampleDialog);

function startWithSample(): void {
  editFlow('Add variable', (flow) => addVariable(flow, { name: 'input', role: 'input', type: JSON_TYPE }));
  requestSample('input');
}

export function VariablesPanel(): ReactNode {
  const { variables } = useFlow();
  const flowAt = useFlowPointer();
  const sampleRequest = useEditor((state) => state.sampleRequest);
  const [search, setSearch] = useState('');
  const [selectedId, setSelectedId] = useState<string>();
  const [isFolded, setIsFolded] = useState(false);
  const [isAdding, setIsAdding] = useState(false);
  const sampled = variables.findIndex(({ name }) => name === sampleRequest);
  const add = (): void => setIsAdding(true);

  function showCreated(): void {
    setSearch('');
    setSelectedId(rowId({ declaredAt: pointerTo(flowAt, 'variables', variables.length, 'name') }, []));
  }

  useCommands([
    {
      title: 'Add a variable',
      group: 'Variables',
      icon: Plus,
      keywords: ['new', 'input', 'output'],
      run: add,
    },
    ...variables.map(({ name }) => ({
      title: `Edit the samples of ${name}`,
      group: 'Variables',
      icon: FileJson,
      run: () => requestSample(name),
    })),
  ]);

  const waysToStart = (
    <>
      <Button variant="primary" icon={ClipboardPaste} onClick={startWithSample}>
        Paste a sample
      </Button>
      <Button icon={Plus} onClick={add}>
        New variable
      </Button>
    </>
  );
  return (
    <>
      <PanelHeader title="Variables">
        {variables.length > 0 && (
          <IconButton
            size="sm"
            icon={isFolded ? ChevronsUpDown : ChevronsDownUp}
            label={isFolded ? 'Show the keys' : 'Hide the keys'}
            onClick={() => setIsFolded(!isFolded)}
          />
        )}
        <IconButton size="sm" icon={Plus} label="New variable" onClick={add} />
      </PanelHeader>
      {variables.length === 0 ? (
        <EmptyState icon={Variable} title="No variables yet" actions={waysToStart}>
          Start with an example of your data: JSON, CSV, Excel or XML.
        </EmptyState>
      ) : (
        <>
          <SearchField
            size="sm"
            label="Search keys and values"
            className={styles.search}
            value={search}
            onChange={setSearch}
          />
          <VariablesTree
            key={`${flowAt} ${isFolded}`}
            search={search}
            startsFolded={isFolded}
            selectedId={selectedId}
            onSelect={setSelectedId}
          />
        </>
      )}
      <Suspense>
        {isAdding && <NewVariableDialog onCreated={showCreated} onClose={() => setIsAdding(false)} />}
        {sampled !== -1 && (
          <SampleDialog
            key={sampleRequest}
            at={pointerTo(flowAt, 'variables', sampled)}
            onClose={() => requestSample(undefined)}
          />
        )}
      </Suspense>
    </>
  );
}
