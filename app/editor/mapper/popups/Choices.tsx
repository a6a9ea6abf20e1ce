import { type ReactNode, useState } from 'react';
import {
  ancestry,
  type ConnectOffer,
  type SourceNode,
  type TargetNode,
} from '../../../authoring/mapping/index.ts';
import { useProbes } from '../../runs/index.ts';
import { Picker } from '../../ui/index.ts';
import { matchAndDraw, takeChoice } from '../gestures.ts';
import { useMapper } from '../state.ts';
import { NewMatch } from './MatchForm.tsx';
import styles from './popups.module.css';

interface ChoicesProps {
  source: SourceNode;
  target: TargetNode;
  outcome: ConnectOffer;
}

/** Asks what a new line should mean, and shows what each answer gives on the sample. */
export function Choices({ source, target, outcome }: ChoicesProps): ReactNode {
  const mapper = useMapper();
  const tried = outcome.choices.filter(({ text }) => text !== undefined);
  const nearestMapped = ancestry(target).findLast(({ mapping }) => mapping !== undefined);
  // The names of an object are in scope at its keys, and not at the object itself.
  const isAtKeys = nearestMapped && nearestMapped !== target && !nearestMapped.item;
  const results = useProbes(
    isAtKeys ? target.id : nearestMapped?.id,
    tried.map(({ text = '' }) => text),
  );
  const items = outcome.choices.map((choice) => {
    const result = results[tried.indexOf(choice)]?.text;
    return { value: choice, label: choice.title, detail: result && <code>{result}</code> };
  });
  const { match } = outcome;
  const [showsChoices, setShowsChoices] = useState(!match);
  return (
    <>
      <p className={styles.question}>{outcome.question}.</p>
      {match && !showsChoices && (
        <NewMatch
          match={match}
          onMatch={(setting) => matchAndDraw(mapper, { source, target }, match, setting)}
          onDecline={() =>
            items.length > 0 ? setShowsChoices(true) : takeChoice(mapper, { source, target }, outcome)
          }
        />
      )}
      {showsChoices && (
        <Picker
          label="Choose what to do"
          items={items}
          className={styles.picker}
          onPick={(choice) => takeChoice(mapper, { source, target }, outcome, choice)}
        />
      )}
    </>
  );
}
