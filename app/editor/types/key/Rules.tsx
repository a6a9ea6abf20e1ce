import { Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Json } from '../../../engine/json/index.ts';
import {
  CONSTRAINT_NAMES,
  type ConstraintName,
  constraintsFor,
  setConstraints,
  structureOf,
} from '../../../engine/schema/index.ts';
import { INTEGER, isSimple, NUMBER, resolve, type Type } from '../../../engine/types/index.ts';
import { Button, Field, IconButton, Menu } from '../../ui/index.ts';
import { ValueField } from '../ValueField.tsx';
import { AllowedValues } from './AllowedValues.tsx';
import type { SectionProps } from './editing.ts';
import styles from './key.module.css';
import { FurtherRules } from './FurtherRules.tsx';
import { PatternField } from './PatternField.tsx';
import { Section } from './Section.tsx';

const COUNT: Type = { ...INTEGER, constraints: { minimum: 0 } };

/** `value` is the type of what the rule holds, where that is not the type that it stands on. */
const RULES: Readonly<Record<ConstraintName, { label: string; help: string; value?: Type }>> = {
  pattern: { label: 'Pattern', help: 'The text must match a regular expression.' },
  minLength: { label: 'Fewest characters', help: 'The text is at least this long.', value: COUNT },
  maxLength: { label: 'Most characters', help: 'The text is at most this long.', value: COUNT },
  minimum: { label: 'At least', help: 'This number or a larger one.', value: NUMBER },
  maximum: { label: 'At most', help: 'This number or a smaller one.', value: NUMBER },
  exclusiveMinimum: { label: 'More than', help: 'Only larger numbers.', value: NUMBER },
  exclusiveMaximum: { label: 'Less than', help: 'Only smaller numbers.', value: NUMBER },
  multipleOf: {
    label: 'In steps of',
    help: 'Such as 0.01 for whole cents.',
    value: { ...NUMBER, constraints: { exclusiveMinimum: 0 } },
  },
  minItems: { label: 'Fewest items', help: 'The list is at least this long.', value: COUNT },
  maxItems: { label: 'Most items', help: 'The list is at most this long.', value: COUNT },
  uniqueItems: { label: 'No repeated items', help: 'Every item differs from the others.' },
  enum: { label: 'Allowed values', help: 'Only values from a list.' },
  const: { label: 'Always equal to', help: 'Only one value.' },
};

interface RulesProps extends SectionProps {
  samples: readonly Json[];
}

function rulesFor(type: Type): ConstraintName[] {
  const takesValues = isSimple(type) || ['json', 'oneOf'].includes(resolve(type).kind);
  return takesValues ? [...constraintsFor(type), 'enum', 'const'] : [...constraintsFor(type)];
}

/** A type's constraints. Only those in use take room; the others wait in a menu. */
export function Rules({ type, change, samples }: RulesProps): ReactNode {
  // A rule that has been added or emptied has a row, although nothing is stored for it.
  const [opened, setOpened] = useState<readonly ConstraintName[]>([]);
  const fitting = rulesFor(type);
  const isShown = (name: ConstraintName): boolean =>
    type.constraints?.[name] !== undefined || (opened.includes(name) && fitting.includes(name));
  const shown = CONSTRAINT_NAMES.filter(isShown);
  const offered = fitting.filter((name) => !isShown(name));
  const [added, setAdded] = useState<ConstraintName>();

  function store(name: ConstraintName, value: Json | undefined): void {
    if (!opened.includes(name) && name !== 'uniqueItems') setOpened([...opened, name]);
    change('Edit rule', (before) => setConstraints(before, { [name]: value }), name);
  }

  function add(name: ConstraintName): void {
    setAdded(name);
    if (name === 'uniqueItems') store(name, true);
    else setOpened([...opened, name]);
  }

  function remove(name: ConstraintName): void {
    setOpened(opened.filter((other) => other !== name));
    if (type.constraints?.[name] !== undefined)
      change('Remove rule', (before) => setConstraints(before, { [name]: undefined }));
  }

  const hasRules = shown.length > 0 || type.constraints?.rules !== undefined;
  if (!hasRules && offered.length === 0) return null;
  const menu = offered.length > 0 && (
    <Menu
      align="end"
      trigger={
        <Button size="sm" variant="ghost" icon={Plus}>
          Add rule
        </Button>
      }
      items={offered.map((name) => ({
        label: RULES[name].label,
        description: RULES[name].help,
        onSelect: () => add(name),
      }))}
    />
  );
  return (
    <div className={styles.rules}>
      <Section title="Rules" actions={menu}>
        {!hasRules && (
          <p className={styles.note}>None. Data that breaks a rule is refused, coming in and going out.</p>
        )}
        {shown.map((name) => (
          <Rule
            key={name}
            {...{ name, type, samples }}
            autoFocus={name === added}
            onChange={(value) => store(name, value)}
            removeButton={
              <IconButton
                size="sm"
                icon={X}
                label={`Remove the rule ${RULES[name].label}`}
                onClick={() => remove(name)}
              />
            }
          />
        ))}
        <FurtherRules type={type} change={change} />
      </Section>
    </div>
  );
}

interface RuleProps extends Omit<RulesProps, 'change'> {
  name: ConstraintName;
  autoFocus: boolean;
  removeButton: ReactNode;
  onChange: (value: Json | undefined) => void;
}

function Rule({ name, type, samples, autoFocus, removeButton, onChange }: RuleProps): ReactNode {
  const { label, value: valueType = structureOf(type) } = RULES[name];
  const { constraints = {} } = type;
  switch (name) {
    case 'pattern':
      return (
        <PatternField
          pattern={constraints.pattern ?? ''}
          {...{ samples, autoFocus, onChange }}
          actions={removeButton}
        />
      );
    case 'enum':
      return (
        <Section title={label} actions={removeButton}>
          <AllowedValues type={type} samples={samples} onChange={onChange} />
        </Section>
      );
    case 'uniqueItems':
      return <Section title={constraints.uniqueItems ? label : 'Items may repeat'} actions={removeButton} />;
    default:
      return (
        <div className={styles.rule}>
          <Field label={label}>
            <ValueField
              size="sm"
              type={valueType}
              value={constraints[name]}
              autoFocus={autoFocus}
              onChange={onChange}
              onClear={() => onChange(undefined)}
            />
          </Field>
          {removeButton}
        </div>
      );
  }
}
