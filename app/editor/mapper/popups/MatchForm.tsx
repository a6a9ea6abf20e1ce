import { ChevronDown, Link2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import {
  listAround,
  loopIn,
  type Match,
  matchCount,
  type MatchSetting,
  pairOf,
  pathLabel,
  type SourceNode,
} from '../../../authoring/mapping/index.ts';
import { Button, PickerPopover, SegmentedControl, TypeIcon } from '../../ui/index.ts';
import { sampleOf } from '../sides.ts';
import styles from './popups.module.css';

interface MatchFormProps {
  match: Match;
  setting: MatchSetting;
  onChange: (setting: MatchSetting) => void;
}

const TAKES = [
  { value: 'first', label: 'The first' },
  { value: 'all', label: 'All of them' },
] as const;

const UNMATCHED = [
  { value: 'keep', label: 'Keep the row' },
  { value: 'leave', label: 'Leave it out' },
] as const;

/** The two keys of a match, how it fares on the sample, and what becomes of rows with no match or several. */
export function MatchForm({ match, setting, onChange }: MatchFormProps): ReactNode {
  const { own, other, comparison, takes, keepsUnmatched } = setting;
  const count = useMemo(() => matchCount({ own, other, comparison }), [own, other, comparison]);
  const isDoubtful = !count || count.matched === 0 || (count.several > 0 && takes === 'first');
  return (
    <div className={styles.match}>
      Match by
      <KeyPicker
        keys={match.ownKeys}
        value={own}
        onPick={(key) => onChange({ ...setting, ...pairOf(key, other) })}
      />
      equal to
      <KeyPicker
        keys={match.otherKeys}
        value={other}
        onPick={(key) => onChange({ ...setting, ...pairOf(own, key) })}
      />
      <p role="status" className={styles.tally}>
        <span className={isDoubtful ? styles.doubt : undefined}>{tallyOf(count, own)}</span>{' '}
        {comparison.words}
      </p>
      {loopIn(match.target.mapping) && (
        <>
          No match
          <SegmentedControl
            size="sm"
            label="Where a row has no match"
            options={UNMATCHED}
            value={keepsUnmatched ? 'keep' : 'leave'}
            onChange={(choice) => onChange({ ...setting, keepsUnmatched: choice === 'keep' })}
          />
        </>
      )}
      Several
      <SegmentedControl
        size="sm"
        label="Where a row has several matches"
        options={TAKES}
        value={takes}
        onChange={(choice) => onChange({ ...setting, takes: choice })}
      />
    </div>
  );
}

function tallyOf(count: ReturnType<typeof matchCount>, own: SourceNode): string {
  if (!count) return 'Some values of the sample cannot be compared in this way.';
  if (count.rows === 0) return 'There is no sample to try this on.';
  const [matched, rows, several] = [count.matched, count.rows, count.several].map((size) =>
    size.toLocaleString('en-US'),
  );
  const found = `In the sample, ${matched} of ${rows} rows of ${listAround(own)?.name ?? 'the list'} ${count.matched === 1 ? 'finds' : 'find'} a match`;
  return count.several === 0 ? `${found}.` : `${found}, ${several} of them more than one.`;
}

interface KeyPickerProps {
  keys: readonly SourceNode[];
  value: SourceNode;
  onPick: (key: SourceNode) => void;
}

function KeyPicker({ keys, value, onPick }: KeyPickerProps): ReactNode {
  const items = keys.map((key) => ({
    value: key,
    label: pathLabel(key),
    icon: <TypeIcon type={key.type} />,
    detail: sampleOf(key),
  }));
  return (
    <PickerPopover
      label="Search keys to match by"
      items={items}
      onPick={onPick}
      trigger={
        <Button size="sm" title={pathLabel(value)}>
          <TypeIcon type={value.type} />
          <span className="truncate">{pathLabel(value)}</span>
          <ChevronDown aria-hidden />
        </Button>
      }
    />
  );
}

interface NewMatchProps {
  match: Match;
  onMatch: (setting: MatchSetting) => void;
  onDecline: () => void;
}

/** A proposed match, which changes nothing until it is taken. */
export function NewMatch({ match, onMatch, onDecline }: NewMatchProps): ReactNode {
  const [setting, setSetting] = useState(match.setting);
  return (
    <div className={styles.body}>
      <MatchForm match={match} setting={setting} onChange={setSetting} />
      <div className={styles.buttons}>
        <Button autoFocus size="sm" variant="primary" icon={Link2} onClick={() => onMatch(setting)}>
          Match by {setting.own.name}
        </Button>
        <Button size="sm" variant="ghost" className={styles.last} onClick={onDecline}>
          Use all of {match.list.name}, unmatched…
        </Button>
      </div>
    </div>
  );
}
