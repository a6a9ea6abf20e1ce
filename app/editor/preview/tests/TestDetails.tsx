import { Check, Eye, Trash2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { type Change, parseInput } from '../../../authoring/trace/index.ts';
import { counted, isError, type Json, LIMITS } from '../../../engine/json/index.ts';
import type { SavedTest } from '../../../engine/project/index.ts';
import { placeName } from '../../../engine/runtime/index.ts';
import { type TestOutcome, useTestRuns } from '../../runs/index.ts';
import { useAnalysis, useFlowPointer, useProject } from '../../store/index.ts';
import { Badge, Button, CommitField, IconButton } from '../../ui/index.ts';
import { Pane } from '../Pane.tsx';
import styles from '../preview.module.css';
import { RunFault } from '../run/RunFault.tsx';
import { RunNotice } from '../RunNotice.tsx';
import { acceptOutput, deleteTest, previewTest, renameTest } from '../test-edits.ts';
import { JsonTree } from '../views/JsonTree.tsx';
import type { Mark } from '../views/marks.ts';

interface TestDetailsProps {
  test: SavedTest;
  index: number;
  outcome: TestOutcome | undefined;
}

const NO_MARKS: readonly Mark[] = [];

export function TestDetails({ test, index, outcome }: TestDetailsProps): ReactNode {
  const project = useProject();
  const isStopped = useTestRuns((state) => state.isStopped);
  const hasErrors = useAnalysis().problemsWithin(useFlowPointer()).some(isError);
  const report = outcome?.kind === 'done' ? outcome.result : undefined;
  const changes = report?.changes ?? [];

  const bar = (
    <>
      <CommitField
        size="sm"
        aria-label="Name of the test"
        className={styles.testName}
        value={test.name}
        onCommit={(name) => renameTest(index, name)}
        validate={(name) => (name.trim() === '' ? 'A test needs a name.' : undefined)}
      />
      {report?.passed && <Badge tone="success">Passed</Badge>}
      {changes.length > 0 && (
        <Badge tone="danger">
          {changes.length >= LIMITS.reportedFaults && 'At least '}
          {counted(changes.length, 'difference')}
        </Badge>
      )}
      {hasErrors && <Badge tone="warning">The flow has problems, so this is a partial run</Badge>}
      <span className={styles.spacer} />
      {changes.length > 0 && (
        <Button
          size="sm"
          icon={Check}
          disabled={hasErrors}
          onClick={() => acceptOutput(index, report?.output)}
        >
          Accept new output
        </Button>
      )}
      <Button size="sm" variant="ghost" icon={Eye} onClick={() => previewTest(test)}>
        Open in preview
      </Button>
      <IconButton size="sm" icon={Trash2} label="Delete test" onClick={() => deleteTest(index)} />
    </>
  );

  function details(): ReactNode {
    if (!outcome && isStopped) return <RunNotice status={{ kind: 'stopped' }} />;
    if (outcome && outcome.kind !== 'done') return <RunNotice status={outcome} />;
    if (changes.length > 0) return <Differences changes={changes} />;
    if (!report || report.passed) return <SavedData test={test} />;
    return (
      <div className={styles.details}>
        <RunFault project={project} problems={report.problems} />
      </div>
    );
  }

  return (
    <Pane label="Chosen test" bar={bar} className={styles.output}>
      {details()}
    </Pane>
  );
}

function Differences({ changes }: { changes: readonly Change[] }): ReactNode {
  const absent = <span className={styles.hint}>not there</span>;
  return (
    <div role="group" aria-label="Differences" tabIndex={0} className={styles.list}>
      <table className={styles.differences}>
        <thead>
          <tr>
            <th scope="col">Where</th>
            <th scope="col">Saved</th>
            <th scope="col">Now</th>
          </tr>
        </thead>
        <tbody>
          {changes.map(({ steps, before, after }, index) => (
            <tr key={index}>
              <th scope="row">
                <code>{steps.length === 0 ? 'The output' : placeName(steps)}</code>
              </th>
              <td>{before === undefined ? absent : <del>{before}</del>}</td>
              <td>{after === undefined ? absent : <ins>{after}</ins>}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const jsonOf = (name: string, text: string): Json => parseInput({ name }, text).json ?? null;

function SavedData({ test: { inputs, output } }: { test: SavedTest }): ReactNode {
  const given = useMemo(
    () => new Map(Array.from(inputs ?? [], ([name, text]) => [name, jsonOf(name, text)])),
    [inputs],
  );
  const saved = useMemo(() => new Map([['Saved output', jsonOf('output', output ?? 'null')]]), [output]);
  return (
    <div className={styles.panes}>
      {given.size > 0 && <JsonTree label="Inputs of the test" json={given} marks={NO_MARKS} />}
      {output === undefined ? (
        <p className={styles.details}>
          No output is saved, so the test passes where the run reaches its end.
        </p>
      ) : (
        <JsonTree label="Saved output" json={saved} marks={NO_MARKS} />
      )}
    </div>
  );
}
