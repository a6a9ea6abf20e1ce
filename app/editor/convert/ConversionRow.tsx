// One conversion in the list: how it stands, and under that whatever it has to say.
import clsx from 'clsx';
import { ChevronDown, ChevronUp, CircleDashed, CirclePause, Download, RotateCw, X } from 'lucide-react';
import { memo, useState, type ReactNode } from 'react';
import { counted } from '../../engine/json/index.ts';
import { Button, IconButton, Spinner, type Tone, TONE_ICONS, toneClass } from '../ui/index.ts';
import { BadRowList } from './BadRowList.tsx';
import {
  cancel,
  dropCorrections,
  missingInputs,
  remove,
  runAgain,
  select,
  sendsRequests,
  useBatch,
} from './batch.ts';
import { type Conversion, isBusy, outcomeOf, resultOf, type Stage } from './conversion.ts';
import { save } from './downloads.ts';
import { FaultList, type OnOffer } from './Faults.tsx';
import styles from './list.module.css';
import type { Outcome, Progress } from './worker/protocol.ts';

const STAGE_WORDS: Readonly<Record<Progress['stage'], string>> = {
  reading: 'Reading',
  running: 'Running the flow',
  writing: 'Writing the result',
};

const hasFailed = ({ verdict, savingFaults }: Outcome): boolean =>
  verdict !== 'done' || savingFaults.length > 0;

function toneOf(stage: Stage): Tone {
  if (stage.kind === 'barred') return 'danger';
  if (stage.kind !== 'ended') return 'neutral';
  if (hasFailed(stage.outcome)) return 'danger';
  return stage.outcome.badRows ? 'warning' : 'success';
}

function StageIcon({ stage }: { stage: Stage }): ReactNode {
  if (stage.kind === 'running') return <Spinner label="Running" />;
  const resting = stage.kind === 'held' ? CirclePause : CircleDashed;
  const tone = toneOf(stage);
  const Icon = tone === 'neutral' ? resting : TONE_ICONS[tone];
  return <Icon aria-hidden />;
}

function summaryOf({ verdict, savingFaults, itemsIn, itemsOut, badRows }: Outcome): string {
  const bad = badRows?.count ?? 0;
  if (verdict === 'refused')
    return bad > 0
      ? `No result: ${counted(bad, 'row does', 'rows do')} not fit`
      : 'No result: the input was refused';
  if (verdict === 'failed') return 'No result: the flow stopped';
  if (savingFaults.length > 0) return 'No result: it cannot be saved in this format';
  const rows = (count: number): string => counted(count, 'row');
  const made = itemsOut === undefined ? undefined : rows(itemsOut);
  if (itemsIn === undefined) return made === undefined ? 'Done' : `Done: ${made}`;
  const read = bad > 0 ? `${(itemsIn - bad).toLocaleString('en')} of ${rows(itemsIn)}` : rows(itemsIn);
  return `${read} → ${made ?? 'done'}${bad > 0 ? ` · ${bad.toLocaleString('en')} set aside` : ''}`;
}

function Waiting(): ReactNode {
  const missing = useBatch((batch) =>
    new Intl.ListFormat('en').format(missingInputs(batch).map(({ name }) => name)),
  );
  return missing === '' ? 'Waiting' : <span className={styles.needed}>Waiting for {missing}, above</span>;
}

function Standing({ stage }: { stage: Stage }): ReactNode {
  switch (stage.kind) {
    case 'waiting':
      return <Waiting />;
    case 'running': {
      const { stage: step = 'reading', share } = stage.progress ?? {};
      return (
        <>
          <progress aria-label={STAGE_WORDS[step]} value={share} />
          {STAGE_WORDS[step]}
          {share !== undefined && ` ${Math.floor(share * 100)}%`}
        </>
      );
    }
    case 'held':
    case 'barred':
      return <span role="status">{stage.reason}</span>;
    case 'ended':
      return <span role="status">{summaryOf(stage.outcome)}</span>;
  }
}

/** The one thing to do next with a conversion. */
function NextStep({ conversion }: { conversion: Conversion }): ReactNode {
  const { id, stage } = conversion;
  const sends = useBatch(sendsRequests);
  const result = resultOf(conversion);
  if (isBusy(conversion))
    return (
      <Button size="sm" onClick={() => cancel(id)}>
        Cancel
      </Button>
    );
  if (result) {
    return (
      <Button
        size="sm"
        icon={Download}
        aria-label={`Save ${result.name}`}
        title={result.name}
        onClick={() => save(result)}
      >
        <span className="truncate">{result.name}</span>
      </Button>
    );
  }
  const corrected = stage.kind === 'ended' ? stage.corrected.size : 0;
  // Nothing but a reply can make the same flow end otherwise on the same data.
  if (stage.kind !== 'held' && corrected === 0 && !(sends && stage.kind === 'ended')) return null;
  return (
    <Button
      size="sm"
      variant={corrected > 0 ? 'primary' : 'secondary'}
      icon={RotateCw}
      onClick={() => runAgain(id)}
    >
      Convert again{corrected > 0 && ` with ${counted(corrected, 'correction')}`}
    </Button>
  );
}

function Details({
  conversion,
  outcome,
  onOffer,
}: {
  conversion: Conversion;
  outcome: Outcome;
  onOffer?: OnOffer;
}): ReactNode {
  const { faults, savingFaults, notices, savingNotices, displayed, offers, badRows } = outcome;
  const { size: corrected } = conversion.corrections;
  return (
    <div className={styles.details}>
      <FaultList faults={[...faults, ...savingFaults]} offers={offers} onOffer={onOffer} />
      {badRows && <BadRowList conversion={conversion} badRows={badRows} offers={offers} onOffer={onOffer} />}
      {corrected > 0 && (
        <p className={styles.notice}>
          You corrected {counted(corrected, 'row')} here. The file itself is unchanged.
          <Button size="sm" variant="ghost" onClick={() => dropCorrections(conversion.id)}>
            Take the corrections back
          </Button>
        </p>
      )}
      {[...notices, ...savingNotices].map((notice, index) => (
        <p key={index} className={styles.notice}>
          <TONE_ICONS.neutral aria-hidden />
          {notice}
        </p>
      ))}
      {displayed.length > 0 && (
        <details className={styles.displayed}>
          <summary>What the flow displayed</summary>
          <pre>{displayed.join('\n')}</pre>
        </details>
      )}
    </div>
  );
}

function hasDetails({ corrections }: Conversion, outcome: Outcome): boolean {
  const { notices, savingNotices, displayed, badRows } = outcome;
  const remarks = notices.length + savingNotices.length + displayed.length + corrections.size;
  return hasFailed(outcome) || badRows !== undefined || remarks > 0;
}

interface ConversionRowProps {
  conversion: Conversion;
  isSelected: boolean;
  onOffer?: OnOffer;
}

export const ConversionRow = memo(function ConversionRow({
  conversion,
  isSelected,
  onOffer,
}: ConversionRowProps): ReactNode {
  const { id, title, stage } = conversion;
  const [isOpen, setIsOpen] = useState(true);
  const outcome = outcomeOf(conversion);
  const explained = outcome && hasDetails(conversion, outcome) ? outcome : undefined;
  return (
    <li aria-label={title} className={toneClass(toneOf(stage))}>
      <div className={clsx(styles.row, isSelected && styles.selected)} onClick={() => select(id)}>
        <StageIcon stage={stage} />
        <button
          type="button"
          title={title}
          aria-pressed={isSelected}
          className={clsx('truncate', styles.title)}
        >
          {title}
        </button>
        <div className={styles.standing}>
          <Standing stage={stage} />
          {explained && (
            <IconButton
              size="sm"
              icon={isOpen ? ChevronUp : ChevronDown}
              label={`Details of ${title}`}
              aria-expanded={isOpen}
              onClick={() => setIsOpen(!isOpen)}
            />
          )}
        </div>
        <div className={styles.next}>
          <NextStep conversion={conversion} />
        </div>
        <IconButton size="sm" icon={X} label={`Remove ${title}`} onClick={() => remove(id)} />
      </div>
      {explained && isOpen && <Details conversion={conversion} outcome={explained} onOffer={onOffer} />}
    </li>
  );
});
