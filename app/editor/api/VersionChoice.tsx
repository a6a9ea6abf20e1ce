import type { ReactNode } from 'react';
import { EVERY_VERSION, type Operation, versionFault, versionsOf } from '../../engine/project/index.ts';
import { FormSection } from '../mapper/index.ts';
import { useProject } from '../store/index.ts';
import { Checkbox, CommitField } from '../ui/index.ts';
import styles from './api.module.css';
import { setOperation } from './edits.ts';

/** The versions that an operation names. One that names none is in all of them. */
export function VersionChoice({ operation }: { operation: Operation }): ReactNode {
  const { flow, versions, isInEveryVersion } = operation;
  const stored = flow.http?.versions ?? [];

  function toggle(version: string, isOn: boolean): void {
    const others = stored.filter((other) => other !== version);
    const next = isOn ? [...others, version] : others;
    setOperation('versions', next.some((other) => other !== EVERY_VERSION) ? next : undefined);
  }

  return (
    <FormSection title="Versions">
      <div className={styles.choices}>
        <Checkbox
          label="Every version"
          checked={isInEveryVersion}
          disabled={versions.length === 0}
          onChange={(isOn) => toggle(EVERY_VERSION, isOn)}
        />
        {versionsOf(useProject()).map((version) => (
          <Checkbox
            key={version}
            label={version}
            checked={versions.includes(version)}
            onChange={(isOn) => toggle(version, isOn)}
          />
        ))}
        <CommitField
          size="sm"
          aria-label="Add a version"
          placeholder="Add, such as v1"
          className={styles.newVersion}
          value=""
          validate={(typed) => versionFault(typed.trim())}
          onCommit={(typed) => toggle(typed.trim(), true)}
        />
      </div>
    </FormSection>
  );
}
