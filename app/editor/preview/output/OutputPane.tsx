import { FlaskConical, ListTree, Table, Text } from 'lucide-react';
import { memo, useMemo, type ReactNode } from 'react';
import { create } from 'zustand';
import { flowOf } from '../../../authoring/trace/index.ts';
import { outputOf } from '../../../engine/project/index.ts';
import type { DataKey } from '../../../engine/runtime/index.ts';
import { currentResult, isAwaited, pick, type Result, usePreview } from '../../runs/index.ts';
import { useFlow } from '../../store/index.ts';
import { Button, SegmentedControl } from '../../ui/index.ts';
import { Notice, Pane } from '../Pane.tsx';
import styles from '../preview.module.css';
import { RunNotice } from '../RunNotice.tsx';
import { saveAsTest } from '../test-edits.ts';
import { JsonTable } from '../views/JsonTable.tsx';
import { JsonText } from '../views/JsonText.tsx';
import { JsonTree } from '../views/JsonTree.tsx';
import { outputMarks, variableMarks } from './marks.ts';
import { TakeAway } from './TakeAway.tsx';

const SUBJECTS = [
  { value: 'output', label: 'Output' },
  { value: 'variables', label: 'Variables' },
] as const;

const VIEWS = [
  { value: 'tree', label: 'Tree', icon: ListTree },
  { value: 'text', label: 'Text', icon: Text },
  { value: 'table', label: 'Table', icon: Table },
] as const;

const COMPONENTS = { tree: JsonTree, text: JsonText, table: JsonTable };

type Subject = (typeof SUBJECTS)[number]['value'];
type View = keyof typeof COMPONENTS;

/** Outlasts the pane, which is gone while another tab is shown. Stepping has a subject of its own. */
const useLook = create<{ view: View; atEnd: Subject; atStep: Subject }>(() => ({
  view: 'tree',
  atEnd: 'output',
  atStep: 'variables',
}));

export function OutputPane(): ReactNode {
  const flow = useFlow();
  const status = usePreview((state) => state.status);
  const result = usePreview((state) => state.result);
  const current = usePreview(currentResult);
  const isBusy = usePreview(isAwaited);
  const look = useLook();
  const moment = result?.shown.step ? 'atStep' : 'atEnd';
  const hasOutput = outputOf(result ? flowOf(result.setup) : flow) !== undefined;
  const isOutput = hasOutput && look[moment] === 'output';

  const bar = (
    <>
      {hasOutput ? (
        <SegmentedControl
          label="What to show"
          size="sm"
          value={look[moment]}
          onChange={(subject) => useLook.setState({ [moment]: subject })}
          options={SUBJECTS}
        />
      ) : (
        <h3>Variables</h3>
      )}
      {!hasOutput && <span className={styles.name}>This flow has no output</span>}
      <span className={styles.spacer} />
      <SegmentedControl
        label="View"
        size="sm"
        iconsOnly
        value={look.view}
        onChange={(view) => useLook.setState({ view })}
        options={VIEWS}
      />
      <TakeAway isOutput={isOutput} />
      <Button size="sm" variant="ghost" icon={FlaskConical} disabled={!current} onClick={saveAsTest}>
        Save as test
      </Button>
    </>
  );
  return (
    <Pane label="Output" bar={bar} isStale={isBusy} className={styles.output}>
      {result ? (
        <Values key={String(isOutput)} result={result} isOutput={isOutput} view={look.view} />
      ) : (
        <RunNotice status={status} />
      )}
    </Pane>
  );
}

const Values = memo(function Values({
  result,
  isOutput,
  view,
}: {
  result: Result;
  isOutput: boolean;
  view: View;
}): ReactNode {
  const picked = usePreview((state) => state.picked);
  const { shown } = result;
  const name = isOutput ? outputOf(flowOf(result.setup))?.name : undefined;
  const marks = useMemo(
    () => (name === undefined ? variableMarks(shown) : outputMarks(shown, name)),
    [shown, name],
  );

  if (!isOutput && shown.variables.size === 0) {
    return (
      <Notice title="Nothing to show yet">Add an output under Variables, then an action that sets it.</Notice>
    );
  }
  const root = name === undefined ? [] : [name];
  const path = picked && [picked.variable, ...picked.steps.map((step) => step ?? 0)];
  const steps = name === undefined || picked?.variable === name ? path?.slice(root.length) : undefined;
  function onSelect(chosen: DataKey[]): void {
    const [variable, ...rest] = [...root, ...chosen];
    if (variable !== undefined) pick({ variable: String(variable), steps: rest });
  }
  const Shown = COMPONENTS[view];
  return (
    <Shown
      label={name === undefined ? 'Values of the variables' : `Output ${name}`}
      json={isOutput ? (shown.output?.json ?? null) : shown.variables}
      marks={marks}
      isFolded={!isOutput && shown.step !== undefined}
      selection={{ steps, onSelect }}
    />
  );
});
