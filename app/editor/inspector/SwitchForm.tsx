import { ArrowDown, ArrowUp, Ellipsis, ListPlus, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { offerCases } from '../../authoring/edits/index.ts';
import { counted, pointerTo } from '../../engine/json/index.ts';
import type { SwitchAction, SwitchCase } from '../../engine/project/index.ts';
import { FormSection } from '../mapper/index.ts';
import { editAt, useAnalysis } from '../store/index.ts';
import { Alert, Button, IconButton, Menu, type MenuEntry } from '../ui/index.ts';
import { ExpressionField } from '../values/index.ts';
import styles from './Inspector.module.css';

interface SwitchProps {
  at: string;
  action: SwitchAction;
}

const MAX_NAMED_CASES = 6;

function CaseOffer({ at, action }: SwitchProps): ReactNode {
  const value = useAnalysis().sites.get(pointerTo(at, 'value'));
  const offer = value && offerCases(action, value);
  if (!offer) return null;
  const { added, completed } = offer;
  const others = added.length - MAX_NAMED_CASES;
  const accept = (
    <Button size="sm" icon={ListPlus} onClick={() => editAt('Add cases', at, completed)}>
      Add a case for each {offer.of}
    </Button>
  );
  return (
    <Alert tone="accent" actions={accept}>
      No case yet for {added.slice(0, MAX_NAMED_CASES).join(', ')}
      {others > 0 && ` and ${others} more`}.
    </Alert>
  );
}

function caseMenu(casesAt: string, cases: SwitchCase[], chosen: SwitchCase, index: number): MenuEntry[] {
  const others = cases.toSpliced(index, 1);
  const moveTo = (position: number): void =>
    editAt('Move case', casesAt, others.toSpliced(position, 0, chosen));
  const announce =
    chosen.do.length > 0 ? `Deleted the case and its ${counted(chosen.do.length, 'action')}.` : undefined;
  return [
    { label: 'Move earlier', icon: ArrowUp, disabled: index === 0, onSelect: () => moveTo(index - 1) },
    {
      label: 'Move later',
      icon: ArrowDown,
      disabled: index === others.length,
      onSelect: () => moveTo(index + 1),
    },
    'separator',
    {
      label: 'Delete case',
      icon: Trash2,
      danger: true,
      onSelect: () => editAt('Delete case', casesAt, others, { announce }),
    },
  ];
}

export function SwitchForm({ at, action }: SwitchProps): ReactNode {
  const { cases } = action;
  const casesAt = pointerTo(at, 'cases');
  const addCase = (
    <Button
      size="sm"
      variant="ghost"
      icon={Plus}
      onClick={() => editAt('Add case', casesAt, [...cases, { is: '', do: [] }])}
    >
      Add case
    </Button>
  );
  return (
    <>
      <ExpressionField at={pointerTo(at, 'value')} label="Value" />
      <CaseOffer at={at} action={action} />
      <FormSection title="Cases" actions={addCase}>
        {cases.map((entry, index) => (
          <div key={index} className={styles.row}>
            <ExpressionField at={pointerTo(casesAt, index, 'is')} label={`Case ${index + 1}`} compact />
            <Menu
              align="end"
              items={caseMenu(casesAt, cases, entry, index)}
              trigger={<IconButton icon={Ellipsis} label={`Menu of case ${index + 1}`} />}
            />
          </div>
        ))}
        <p className={styles.help}>
          The first case that equals the value runs. If none does, Otherwise runs.
        </p>
      </FormSection>
    </>
  );
}
