import type { ReactNode } from 'react';
import { pathLabel, repointCandidates, type SourceNode } from '../../../authoring/mapping/index.ts';
import { Picker, TypeIcon } from '../../ui/index.ts';
import { closePopup, repointLines } from '../gestures.ts';
import { sampleOf } from '../sides.ts';
import { useMapper } from '../state.ts';
import styles from './popups.module.css';

export function RepointPicker({ missing }: { missing: SourceNode }): ReactNode {
  const mapper = useMapper();
  const items = repointCandidates(mapper.model, missing).map((source) => ({
    value: source,
    label: pathLabel(source),
    icon: <TypeIcon type={source.type} />,
    detail: sampleOf(source),
  }));

  function pick(source: SourceNode): void {
    closePopup(mapper);
    repointLines(mapper, missing, source);
  }

  return (
    <>
      <p className={styles.question}>{pathLabel(missing)} is no longer there. Which key takes its place?</p>
      <Picker label="Search keys" items={items} className={styles.picker} onPick={pick} />
    </>
  );
}
