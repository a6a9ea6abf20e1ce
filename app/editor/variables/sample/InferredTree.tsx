import { ListTree, Sparkles } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { counted } from '../../../engine/json/index.ts';
import { samplesOf, typeOfVariable } from '../../../engine/project/index.ts';
import { misfitOf } from '../../../engine/schema/index.ts';
import { typePathId } from '../../../engine/types/index.ts';
import { useProject } from '../../store/index.ts';
import { Alert, Button, EmptyState, Spinner, VirtualTree } from '../../ui/index.ts';
import { hintsByRow } from '../tree/hintsByRow.ts';
import { describeRow, HintButton, RowContent } from '../tree/RowContent.tsx';
import { rowsOf, type KeyRow, type Root } from '../tree/rows.ts';
import styles from './sample.module.css';
import type { SampleProposal } from './useProposal.ts';

/** Why some sample does not fit the type, which can happen only where the user has edited that. */
function firstMisfit({ type, samples }: Root): string | undefined {
  for (const [index, sample] of samples.entries()) {
    const fault = misfitOf(type, sample);
    if (fault) return `Sample ${index + 1} does not fit the type that you set. ${fault}`;
  }
  return undefined;
}

/** The type that the variable will have, with the sharper types on offer. */
export function InferredTree({
  proposal,
  isPending,
}: {
  proposal: SampleProposal;
  isPending: boolean;
}): ReactNode {
  const project = useProject();
  const { variable } = proposal;
  const [folds, setFolds] = useState<ReadonlyMap<string, boolean>>(new Map());
  const root = useMemo((): Root => {
    const [type, samples] = [typeOfVariable(project, variable), samplesOf(variable)];
    return { declaredAt: '', name: variable.name, tag: '', type, samples, form: variable.file };
  }, [project, variable]);
  const rows = useMemo(() => rowsOf([root], { folds }), [root, folds]);
  const misfit = useMemo(() => variable.type !== undefined && firstMisfit(root), [variable, root]);
  const hints = hintsByRow(root);

  function renderRow(row: KeyRow, { isSelected }: { isSelected: boolean }): ReactNode {
    const hint = hints.get(typePathId(row.path));
    return (
      <>
        <RowContent row={row} />
        {hint && (
          <HintButton
            hint={hint}
            name={row.label}
            tabIndex={isSelected ? 0 : -1}
            onTake={() => proposal.takeHints([hint])}
          />
        )}
      </>
    );
  }

  return (
    <>
      <div className={styles.bar}>
        <h3>Keys and types</h3>
        {isPending && <Spinner label="Reading the sample" />}
        {hints.size > 1 && (
          <Button size="sm" icon={Sparkles} onClick={() => proposal.takeHints([...hints.values()])}>
            Use {counted(hints.size, 'sharper type')}
          </Button>
        )}
      </div>
      {root.samples.length === 0 && variable.type === undefined ? (
        <EmptyState icon={ListTree} title="No keys yet">
          They appear here, each with its type, as soon as the sample can be read.
        </EmptyState>
      ) : (
        <VirtualTree
          label="Keys of the samples"
          rows={rows}
          renderRow={renderRow}
          rowProps={(row) => ({ title: describeRow(row) })}
          onToggle={({ id }, isOpen) => setFolds(new Map(folds).set(id, isOpen))}
        />
      )}
      <div className={styles.notes}>
        {misfit && (
          <Alert
            tone="warning"
            actions={
              <Button size="sm" onClick={proposal.resetType}>
                Let the samples decide the type
              </Button>
            }
          >
            {misfit}
          </Alert>
        )}
      </div>
    </>
  );
}
