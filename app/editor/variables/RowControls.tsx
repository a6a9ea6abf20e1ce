import { Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import { isError } from '../../engine/json/index.ts';
import { typePathId } from '../../engine/types/index.ts';
import { requestSample, useAnalysis } from '../store/index.ts';
import { Button, IconButton, Menu, TONE_ICONS, Tooltip } from '../ui/index.ts';
import styles from './panel.module.css';
import { canRename, takeHints } from './rowEdits.ts';
import { rowMenu, takesKeys, type RowTask } from './rowMenu.ts';
import { hintsByRow } from './tree/hintsByRow.ts';
import { HintButton } from './tree/RowContent.tsx';
import type { KeyRow } from './tree/rows.ts';

interface RowControlsProps {
  row: KeyRow;
  isSelected: boolean;
  onOpen: (task: RowTask) => void;
}

function ProblemMark({ owner }: { owner: string }): ReactNode {
  const problems = useAnalysis().problemsWithin(owner);
  if (problems.length === 0) return null;
  const tone = problems.some(isError) ? 'danger' : 'warning';
  const Icon = TONE_ICONS[tone];
  const text = problems
    .slice(0, 3)
    .map(({ message }) => message)
    .join(' ');
  return (
    <Tooltip content={text}>
      <span role="img" aria-label={text} className={styles.problem} style={{ color: `var(--${tone})` }}>
        <Icon aria-hidden />
      </span>
    </Tooltip>
  );
}

/** The buttons at the end of a row. Tab reaches those of the selected row only. */
export function RowControls({ row, isSelected, onOpen }: RowControlsProps): ReactNode {
  const { root, label } = row;
  const { owner } = root;
  const tabIndex = isSelected ? 0 : -1;
  const hint = owner === undefined ? undefined : hintsByRow(root).get(typePathId(row.path));
  const isVariable = owner !== undefined && row.depth === 0;
  const offersSample = isVariable && !root.isSecret && (root.tag === 'input' || takesKeys(row));
  return (
    <>
      {isVariable && <ProblemMark owner={owner} />}
      {hint && owner && (
        <HintButton
          compact
          hint={hint}
          name={label}
          tabIndex={tabIndex}
          onTake={() => takeHints(owner, [hint])}
        />
      )}
      {offersSample && (
        <Button
          size="sm"
          variant="ghost"
          aria-label={`Sample of ${label}`}
          tabIndex={tabIndex}
          className={styles.sample}
          onClick={() => requestSample(root.name)}
        >
          Sample
        </Button>
      )}
      {owner === undefined && !canRename(row) ? (
        <span className={styles.more} />
      ) : (
        <Menu
          align="end"
          items={rowMenu(row, onOpen)}
          trigger={
            <IconButton
              size="sm"
              icon={Ellipsis}
              label={`More for ${label}`}
              tabIndex={tabIndex}
              className={styles.more}
            />
          }
        />
      )}
    </>
  );
}
