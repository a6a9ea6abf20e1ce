import { useState, type ReactNode } from 'react';
import type { ImportedTypes, Loss, PlannedType, Resolution } from '../../../authoring/import/index.ts';
import { counted, freeName } from '../../../engine/json/index.ts';
import { definitionsOf } from '../../../engine/project/index.ts';
import { resolve } from '../../../engine/types/index.ts';
import { useProject } from '../../store/index.ts';
import {
  Badge,
  Button,
  Checkbox,
  FieldError,
  PanelHeader,
  SearchField,
  SegmentedControl,
  TextField,
} from '../../ui/index.ts';
import { typeSummaryOf } from '../page/NamedTypeList.tsx';
import styles from './import.module.css';

interface FoundTypesProps {
  found: ImportedTypes;
  plan: readonly PlannedType[];
  unwanted: ReadonlySet<string>;
  resolutions: ReadonlyMap<string, Resolution>;
  onUnwanted: (names: ReadonlySet<string>) => void;
  onResolutions: (resolutions: ReadonlyMap<string, Resolution>) => void;
}

/** Rows beyond this many are reached by searching. */
const MOST_ROWS = 200;

export function FoundTypes(props: FoundTypesProps): ReactNode {
  const { found, plan, unwanted, resolutions, onUnwanted, onResolutions } = props;
  const project = useProject();
  const [search, setSearch] = useState('');
  const matches = plan.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
  const urgency = ({ name, status, isIncluded }: PlannedType): number =>
    2 * Number(status === 'clash' && isIncluded) + Number(found.roots.includes(name));
  const urgentFirst = matches.toSorted((left, right) => urgency(right) - urgency(left));
  const added = new Set(plan.filter(({ addedAs, fault }) => addedAs ?? fault).map(({ name }) => name));
  const clashing = plan.filter(({ name, fault }) => fault && !resolutions.has(name));

  function renameAll(): void {
    const taken = new Set([...found.defs.keys(), ...(project.$defs?.keys() ?? [])]);
    const renamed = new Map(resolutions);
    for (const { name } of clashing) {
      const rename = freeName(name, (candidate) => taken.has(candidate));
      taken.add(rename);
      renamed.set(name, { rename });
    }
    onResolutions(renamed);
  }

  return (
    <>
      <PanelHeader title={`${counted(plan.length, 'type')} in this ${found.dialect}`}>
        <Button
          size="sm"
          variant="ghost"
          onClick={() => onUnwanted(new Set(unwanted.size === 0 ? found.defs.keys() : []))}
        >
          {unwanted.size === 0 ? 'Select none' : 'Select all'}
        </Button>
        <SearchField size="sm" label="Search" className={styles.search} value={search} onChange={setSearch} />
      </PanelHeader>
      <ul aria-label="Types found" className={styles.types}>
        {urgentFirst.slice(0, MOST_ROWS).map((planned) => (
          <FoundType key={planned.name} {...props} planned={planned} />
        ))}
        {matches.length > MOST_ROWS && (
          <li className={styles.note}>Search to find the other {matches.length - MOST_ROWS}.</li>
        )}
        {matches.length === 0 && <li className={styles.note}>No type has that in its name.</li>}
      </ul>
      {clashing.length > 1 && (
        <div className={styles.allClashes}>
          <span>{counted(clashing.length, 'name')} are taken.</span>
          <Button size="sm" onClick={renameAll}>
            Rename them all
          </Button>
        </div>
      )}
      <Losses losses={found.losses.filter(({ type }) => added.has(type))} />
    </>
  );
}

function FoundType(props: FoundTypesProps & { planned: PlannedType }): ReactNode {
  const { found, unwanted, onUnwanted, planned } = props;
  const { name, status, isIncluded } = planned;
  const type = definitionsOf({ $defs: found.defs }).get(name);
  const isOnlyNeeded = isIncluded && unwanted.has(name);
  const original = found.originalNames.get(name);

  function toggle(): void {
    const next = new Set(unwanted);
    if (!next.delete(name)) next.add(name);
    onUnwanted(next);
  }

  return (
    <li>
      <div className={styles.type}>
        <Checkbox
          label={name}
          checked={isIncluded && status !== 'present'}
          disabled={status === 'present'}
          onChange={toggle}
        />
        {original !== undefined && <span className={styles.note}>was {original}</span>}
        {found.roots.includes(name) && <Badge tone="accent">Whole document</Badge>}
        {status === 'present' && <Badge>Already in the project</Badge>}
        {status === 'clash' && <Badge tone="warning">Name taken</Badge>}
        {isOnlyNeeded && status !== 'present' && <Badge>Needed by another</Badge>}
        <span className={styles.summary}>{type && typeSummaryOf(resolve(type))}</span>
      </div>
      {status === 'clash' && isIncluded && <Clash {...props} />}
    </li>
  );
}

const CLASH_CHOICES = [
  { value: 'rename', label: 'Rename' },
  { value: 'skip', label: 'Skip' },
] as const;

function Clash({
  found,
  resolutions,
  onResolutions,
  planned: { name, fault },
}: FoundTypesProps & { planned: PlannedType }): ReactNode {
  const project = useProject();
  const resolution = resolutions.get(name);
  const resolveAs = (next: Resolution): void => onResolutions(new Map(resolutions).set(name, next));
  const unusedName = (): string =>
    freeName(name, (taken) => found.defs.has(taken) || (project.$defs?.has(taken) ?? false));
  return (
    <div className={styles.clash}>
      <div>
        <SegmentedControl<'rename' | 'skip' | ''>
          size="sm"
          label={`What to do with ${name}`}
          value={typeof resolution === 'object' ? 'rename' : (resolution ?? '')}
          options={CLASH_CHOICES}
          onChange={(choice) => resolveAs(choice === 'skip' ? 'skip' : { rename: unusedName() })}
        />
        {typeof resolution === 'object' && (
          <TextField
            code
            size="sm"
            aria-label={`New name for ${name}`}
            aria-invalid={fault !== undefined}
            value={resolution.rename}
            onChange={(rename) => resolveAs({ rename })}
          />
        )}
        {resolution === 'skip' && <span>Imported types that refer to it get this project’s {name}.</span>}
        {!resolution && <span>{fault}</span>}
      </div>
      {resolution && fault && <FieldError>{fault}</FieldError>}
    </div>
  );
}

function Losses({ losses }: { losses: readonly Loss[] }): ReactNode {
  return (
    <div className={styles.losses}>
      <PanelHeader title={losses.length === 0 ? 'Not kept: nothing' : `Not kept (${losses.length})`} />
      {losses.length > 0 && (
        <ul aria-label="Not kept" tabIndex={0}>
          {losses.map(({ type, keys, message }, index) => (
            <li key={index}>
              <code>{[type, ...keys].join('.')}</code> {message}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
