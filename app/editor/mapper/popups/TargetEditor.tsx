import { ListOrdered, Plus, WandSparkles } from 'lucide-react';
import { useState, type FormEvent, type ReactNode } from 'react';
import {
  addMappedKey,
  loopIn,
  makeRoom,
  mapperModel,
  pathLabel,
  put,
  type TargetNode,
  takesRowNumber,
  withRowNumber,
  withVariant,
} from '../../../authoring/mapping/index.ts';
import { pointerTo } from '../../../engine/json/index.ts';
import { resolve, variantNames } from '../../../engine/types/index.ts';
import { ProblemAlert } from '../../problems/index.ts';
import { edit } from '../../store/index.ts';
import {
  Alert,
  Button,
  Field,
  PickerPopover,
  Select,
  TextField,
  TypeBadge,
  TypeIcon,
} from '../../ui/index.ts';
import { ExpressionField } from '../../values/index.ts';
import { clearTarget, closePopup, moveLines, openEditor, proposeLines, targetWithId } from '../gestures.ts';
import { useMapper } from '../state.ts';
import { LoopEditor } from './LoopEditor.tsx';
import { NamedValues } from './NamedValues.tsx';
import styles from './popups.module.css';

/** Everything that can be set on one target, opened at its row. */
export function TargetEditor({ target }: { target: TargetNode }): ReactNode {
  const mapper = useMapper();
  const loop = loopIn(target.mapping);
  const isValue = typeof target.mapping === 'string';
  const problems =
    isValue || loop ? [] : (mapper.model.problems.get(target.id) ?? []).filter(({ range }) => !range);
  const closing = (run: () => void) => (): void => {
    closePopup(mapper);
    run();
  };
  const leaveEmpty = (): void =>
    edit(`Leave ${target.name} empty`, () => put(makeRoom(mapper.model, target).project, target, '[]'));
  function numberRows(): void {
    edit(`Change ${target.name}`, () => withRowNumber(mapper.model, target), { mergeKey: target.id });
    closePopup(mapper);
  }

  return (
    <div className={styles.body}>
      <div className={styles.title}>
        <strong className="truncate">{pathLabel(target)}</strong>
        {!target.isMissing && <TypeBadge type={target.type} />}
      </div>
      {target.type.description && <p className={styles.note}>{target.type.description}</p>}
      {target.isMissing && <LostKey target={target} />}
      <VariantField target={target} />
      {isValue && <ExpressionField compact at={target.id} label={target.name} />}
      {loop ? <LoopEditor target={target} loop={loop} /> : <NamedValues target={target} />}
      {problems.map((problem) => (
        <ProblemAlert key={problem.message} problem={problem} />
      ))}
      {target.freeKeyType && !target.isMissing && target.expression === undefined && (
        <NewKeyField target={target} />
      )}
      {target.item && !target.isMapped && (
        <p className={styles.note}>
          To repeat its item, drag a list onto it, or a key of a list onto one of its keys.
        </p>
      )}
      <div className={styles.buttons}>
        {target.children.length > 0 && target.expression === undefined && (
          <Button size="sm" icon={WandSparkles} onClick={closing(() => proposeLines(mapper, target))}>
            Auto-map its keys
          </Button>
        )}
        {target.item && !target.isMapped && (
          <Button size="sm" onClick={closing(leaveEmpty)}>
            Leave it empty
          </Button>
        )}
        {!isValue && (!target.isMapped || target.coveredBy) && (
          <Button size="sm" onClick={() => openEditor(mapper, target, { asValue: true })}>
            Use a single value
          </Button>
        )}
        {takesRowNumber(target) && !target.isMapped && (
          <Button size="sm" icon={ListOrdered} onClick={numberRows}>
            Use the row number
          </Button>
        )}
        {target.isMapped && target.mapping !== undefined && (
          <Button size="sm" variant="ghost" onClick={closing(() => clearTarget(target))}>
            {loop ? 'Remove the loop' : 'Clear'}
          </Button>
        )}
        <Button size="sm" className={styles.last} onClick={() => closePopup(mapper)}>
          Done
        </Button>
      </div>
    </div>
  );
}

function LostKey({ target }: { target: TargetNode }): ReactNode {
  const mapper = useMapper();
  const free = (target.parent?.parts ?? []).filter(({ isMapped }) => !isMapped);
  const items = free.map((key) => ({ value: key, label: key.name, icon: <TypeIcon type={key.type} /> }));
  const picker = (
    <PickerPopover
      label="Search keys"
      items={items}
      onPick={(key) => moveLines(mapper, target, key)}
      trigger={<Button size="sm">Move to another key</Button>}
    />
  );
  return (
    <Alert tone="warning" actions={free.length > 0 && picker}>
      The target no longer has this key. Its value is kept until you move it or clear it.
    </Alert>
  );
}

function VariantField({ target }: { target: TargetNode }): ReactNode {
  const { model, chooseVariant } = useMapper();
  const type = resolve(target.type);
  if (type.kind !== 'oneOf' || target.variant === undefined) return null;
  const options = variantNames(type).map((label, value) => ({ value, label }));

  function choose(variant: number): void {
    const choices = new Map(target.choices).set(target.id, variant);
    const shown = targetWithId(mapperModel(model.analysis, model.target.id, choices), target.id);
    if (shown) edit(`Change the variant of ${target.name}`, () => withVariant(model, target, shown));
    chooseVariant(target, variant);
  }

  return (
    <Field label="Variant to build" help="The keys that you map decide the variant: the first that they fit.">
      <Select value={target.variant} options={options} onChange={choose} />
    </Field>
  );
}

function NewKeyField({ target }: { target: TargetNode }): ReactNode {
  const mapper = useMapper();
  const [key, setKey] = useState('');
  const isTaken = target.parts.some(({ name }) => name === key);

  function add(event: FormEvent): void {
    event.preventDefault();
    if (key === '' || isTaken) return;
    edit(`Add the key ${key}`, () => addMappedKey(mapper.model, target, key));
    const added = targetWithId(mapper.latestModel(), pointerTo(target.id, 'fields', key));
    closePopup(mapper);
    if (added) mapper.targets.show(added);
  }

  return (
    <form onSubmit={add}>
      <Field label="New key" error={isTaken && `${target.name} already has this key.`}>
        <div className={styles.line}>
          <TextField code value={key} onChange={setKey} />
          <Button type="submit" icon={Plus} disabled={key === '' || isTaken}>
            Add key
          </Button>
        </div>
      </Field>
    </form>
  );
}
