import { ArrowLeft } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import {
  editParentOf,
  editTypeAt,
  sampleValuesAt,
  storedPlace,
  typeOfOwner,
  type TypePlace,
} from '../../engine/project/index.ts';
import { retype, setNullable, setRequired, setTraits } from '../../engine/schema/index.ts';
import {
  admitsNull,
  fieldAt,
  keyOfStep,
  pathText,
  type Type,
  typeAt,
  type TypePath,
  typePathId,
  type TypeStep,
  variantOfStep,
} from '../../engine/types/index.ts';
import { edit, useProject } from '../store/index.ts';
import { Button, Checkbox, Field, TextArea } from '../ui/index.ts';
import { DefaultField } from './key/DefaultField.tsx';
import type { SectionProps } from './key/editing.ts';
import styles from './key/key.module.css';
import { Annotations, SampleMisfits, SharedNotice } from './key/notices.tsx';
import { Rules } from './key/Rules.tsx';
import { Structure } from './key/Structure.tsx';
import { XmlNames } from './key/XmlNames.tsx';
import { TypePicker } from './TypePicker.tsx';

const STEP_NAMES = { items: 'Each item', values: 'Each value', extras: 'Each extra key' };

const stepName = (step: TypeStep): string =>
  typeof step === 'string' ? STEP_NAMES[step] : `Variant ${(variantOfStep(step) ?? 0) + 1}`;

/** Everything that can be set on a variable, a named type, or a place inside one. Each change is stored at once. */
export function KeyEditor({ place }: { place: TypePlace }): ReactNode {
  return <PlaceEditor key={`${place.owner} ${typePathId(place.path)}`} place={place} />;
}

function PlaceEditor({ place }: { place: TypePlace }): ReactNode {
  const root = typeOfOwner(useProject(), place.owner);
  const [opened, setOpened] = useState<TypePath>([]);
  if (!root) return null;
  // An undo can take away the part that was opened.
  const inner = typeAt(root, [...place.path, ...opened]) ? opened : [];
  const path = [...place.path, ...inner];
  const last = inner.at(-1);
  return (
    <div className={styles.editor}>
      {last && (
        <div className={styles.back}>
          <Button autoFocus size="sm" icon={ArrowLeft} onClick={() => setOpened(inner.slice(0, -1))}>
            Back
          </Button>
          <strong className="truncate" title={pathText(root, path)}>
            {stepName(last)}
          </strong>
        </div>
      )}
      <Settings
        key={typePathId(inner)}
        root={root}
        place={{ owner: place.owner, path }}
        onOpen={(step) => setOpened([...inner, step])}
      />
    </div>
  );
}

interface SettingsProps {
  root: Type;
  place: TypePlace;
  onOpen: (step: TypeStep) => void;
}

function Settings({ root, place, onOpen }: SettingsProps): ReactNode {
  const project = useProject();
  const samples = useMemo(() => sampleValuesAt(project, place), [project, place]);
  const type = typeAt(root, place.path);
  if (!type) return null;

  const change: SectionProps['change'] = (label, update, field) =>
    edit(label, (current) => editTypeAt(current, place, update), {
      mergeKey: field && `${place.owner} ${typePathId(place.path)} ${field}`,
    });
  const section = { type, change };
  const { owner } = storedPlace(project, place);
  return (
    <>
      {owner !== place.owner && <SharedNotice owner={owner} />}
      <Field label="Type">
        <TypePicker
          value={type}
          onChange={(chosen) => change('Change type', (before) => retype(before, chosen))}
        />
      </Field>
      <Presence {...section} root={root} place={place} />
      <SampleMisfits type={type} samples={samples} />
      <Structure {...section} onOpen={onOpen} />
      <DefaultField {...section} />
      <Field label="Description">
        <TextArea
          rows={1}
          className={styles.description}
          placeholder="What it is for"
          value={type.description ?? ''}
          onChange={(text) =>
            change(
              'Edit description',
              (before) => setTraits(before, { description: text || undefined }),
              'description',
            )
          }
        />
      </Field>
      <Rules {...section} samples={samples} />
      <XmlNames {...section} place={place} />
      <Annotations {...section} />
    </>
  );
}

function Presence({ type, change, root, place }: SectionProps & Omit<SettingsProps, 'onOpen'>): ReactNode {
  const key = keyOfStep(place.path.at(-1));
  const field = fieldAt(root, place.path);
  const isAlwaysNullable = admitsNull({ ...type, nullable: false });
  const changeRequired = (name: string, required: boolean): void =>
    edit(required ? 'Make key required' : 'Make key optional', (project) =>
      editParentOf(project, place, (parent) => setRequired(parent, name, required)),
    );
  return (
    <div className={styles.presence}>
      {key !== undefined && field && (
        <Checkbox
          label="Required"
          help="The key must be there."
          checked={field.required}
          onChange={(required) => changeRequired(key, required)}
        />
      )}
      {variantOfStep(place.path.at(-1)) === undefined || type.nullable ? (
        <Checkbox
          label="Nullable"
          help={isAlwaysNullable ? 'This type always allows null.' : 'The value may be null.'}
          checked={admitsNull(type)}
          disabled={isAlwaysNullable}
          onChange={(nullable) =>
            change(nullable ? 'Allow null' : 'Refuse null', (before) => setNullable(before, nullable))
          }
        />
      ) : null}
    </div>
  );
}
