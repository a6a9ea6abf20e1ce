import { CircleCheck, CircleDashed, CircleX, FlaskConical } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { isWithin, pointerTo, stepsOf } from '../../engine/json/index.ts';
import { currentResult, hasPassed, type TestOutcome, usePreview, useTestRuns } from '../runs/index.ts';
import { currentFlowPointer, useFlow, useReveal } from '../store/index.ts';
import { Button, EmptyState, VirtualTree } from '../ui/index.ts';
import { Pane } from './Pane.tsx';
import styles from './preview.module.css';
import { deleteTest, saveAsTest } from './test-edits.ts';
import { TestDetails } from './tests/TestDetails.tsx';

const LOOKS = {
  'not run yet': { Icon: CircleDashed, className: styles.hint },
  passed: { Icon: CircleCheck, className: styles.success },
  failed: { Icon: CircleX, className: styles.danger },
};

function verdictOf(outcome: TestOutcome | undefined): keyof typeof LOOKS {
  if (!outcome) return 'not run yet';
  return hasPassed(outcome) ? 'passed' : 'failed';
}

export function TestsPanel(): ReactNode {
  const { tests = [] } = useFlow();
  const outcomes = useTestRuns((state) => state.outcomes);
  const canSave = usePreview((state) => currentResult(state) !== undefined);
  const [chosen, setChosen] = useState(() =>
    Math.max(
      outcomes.findIndex((outcome) => !hasPassed(outcome)),
      0,
    ),
  );
  useReveal((pointer) => {
    if (isWithin(pointer, pointerTo(currentFlowPointer(), 'tests')))
      setChosen(Number(stepsOf(pointer)[3] ?? 0));
  });

  function save(): void {
    saveAsTest();
    setChosen(tests.length);
  }
  const saveButton = (variant: 'secondary' | 'ghost'): ReactNode => (
    <Button size="sm" variant={variant} icon={FlaskConical} disabled={!canSave} onClick={save}>
      Save preview as test
    </Button>
  );

  const index = Math.min(chosen, tests.length - 1);
  const test = tests[index];
  if (!test) {
    return (
      <EmptyState title="No tests yet" actions={saveButton('secondary')}>
        When the preview shows the output you want, save it. You are then told as soon as an edit changes it.
      </EmptyState>
    );
  }

  const rows = tests.map(({ name }, position) => {
    const verdict = verdictOf(outcomes[position]);
    return { id: String(position), depth: 0, label: `${name}, ${verdict}`, name, position, verdict };
  });
  const bar = (
    <>
      <h3 role="status">
        {outcomes.length < tests.length
          ? `${outcomes.length} of ${tests.length} run`
          : `${outcomes.filter(hasPassed).length} of ${tests.length} passed`}
      </h3>
      <span className={styles.spacer} />
      {saveButton('ghost')}
    </>
  );
  return (
    <div className={styles.panes}>
      <Pane label="List of tests" bar={bar} className={styles.testList}>
        <VirtualTree
          label="Saved tests"
          rows={rows}
          selectedId={String(index)}
          onSelect={({ position }) => setChosen(position)}
          onToggle={() => undefined}
          onRowKeyDown={({ position }, event) => {
            if (event.key !== 'Delete') return;
            event.preventDefault();
            deleteTest(position);
          }}
          renderRow={({ name, verdict }) => {
            const { Icon, className } = LOOKS[verdict];
            return (
              <>
                <Icon aria-hidden className={className} />
                <span className="truncate">{name}</span>
              </>
            );
          }}
        />
      </Pane>
      <TestDetails key={index} test={test} index={index} outcome={outcomes[index]} />
    </div>
  );
}
