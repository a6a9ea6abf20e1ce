// What holds for all conversions: how results are saved, what happens to bad rows, and the download of them all.
import { Download, RotateCw } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import type { Converter } from '../../engine/export/index.ts';
import { formatDefinition, FORMATS } from '../../engine/formats/index.ts';
import { counted, messageOf } from '../../engine/json/index.ts';
import { Button, Select, toast } from '../ui/index.ts';
import {
  cancel,
  chooseFormat,
  chooseSetsAside,
  formatOf,
  remove,
  runHeld,
  setsAside,
  useBatch,
} from './batch.ts';
import { type Conversion, isBusy, outcomeOf, resultOf } from './conversion.ts';
import styles from './convert.module.css';
import { save, saveAll } from './downloads.ts';
import type { Venue } from './queue.ts';

const FORMAT_CHOICES = FORMATS.map((value) => ({ value, label: formatDefinition(value).title }));

const BAD_ROW_CHOICES = [
  { value: true, label: 'Set aside', description: 'The result is made from the other rows' },
  { value: false, label: 'Stop the file', description: 'There is no result until every row fits' },
];

/** What the download lacks, if anything. */
function gapsIn(conversions: readonly Conversion[]): string {
  const whole = conversions.filter(resultOf);
  const rows = whole.reduce((sum, each) => sum + (outcomeOf(each)?.badRows?.count ?? 0), 0);
  const files = conversions.length - whole.length;
  const gaps = [files > 0 && counted(files, 'file'), rows > 0 && counted(rows, 'row')].filter(Boolean);
  return whole.length === 0 || gaps.length === 0 ? '' : `Leaves out ${gaps.join(' and ')}`;
}

function DownloadButton({ title, venue }: { title: string; venue: Venue }): ReactNode {
  const conversions = useBatch((batch) => batch.conversions);
  const [isPacking, setIsPacking] = useState(false);
  const gapsId = useId();
  const [first] = conversions.flatMap((conversion) => resultOf(conversion) ?? []);
  const isReady = first !== undefined && !conversions.some(isBusy);

  async function pack(): Promise<void> {
    setIsPacking(true);
    await saveAll(title, venue).catch((error: unknown) =>
      toast(`The zip could not be made. ${messageOf(error)} Each result can be saved by itself.`, {
        tone: 'danger',
      }),
    );
    setIsPacking(false);
  }

  const label = conversions.length > 1 ? 'Download all' : 'Download';
  return (
    <>
      <span id={gapsId} role="status" className={styles.gaps}>
        {isReady && gapsIn(conversions)}
      </span>
      <Button
        variant={conversions.length > 0 ? 'primary' : 'secondary'}
        icon={Download}
        disabled={!isReady || isPacking}
        aria-describedby={gapsId}
        onClick={conversions.length > 1 ? pack : () => first && save(first)}
      >
        {isPacking ? 'Packing…' : label}
      </Button>
    </>
  );
}

export function BatchBar({
  converter,
  venue,
  children,
}: {
  converter: Converter;
  venue: Venue;
  children?: ReactNode;
}): ReactNode {
  const format = useBatch(formatOf);
  const isSettingAside = useBatch(setsAside);
  const count = useBatch(({ conversions }) => conversions.length);
  const busy = useBatch(({ conversions }) => conversions.filter(isBusy).length);
  const held = useBatch(({ conversions }) => conversions.filter(({ stage }) => stage.kind === 'held').length);
  return (
    <div className={styles.bar}>
      {children}
      {converter.hasOutput && (
        <label className={styles.choice}>
          Save results as
          <Select
            aria-label="Save results as"
            value={format}
            onChange={chooseFormat}
            options={FORMAT_CHOICES}
          />
        </label>
      )}
      {converter.main?.isList && (
        <label className={styles.choice}>
          Rows that do not fit
          <Select
            aria-label="Rows that do not fit"
            value={isSettingAside}
            onChange={chooseSetsAside}
            options={BAD_ROW_CHOICES}
          />
        </label>
      )}
      <div className={styles.barEnd}>
        {busy > 0 && count > 1 && (
          <span role="status" className={styles.muted}>
            {counted(busy, 'file')} still to convert
          </span>
        )}
        {busy > 1 && (
          <Button variant="ghost" onClick={() => cancel()}>
            Cancel all
          </Button>
        )}
        {busy === 0 && count > 1 && (
          <Button variant="ghost" onClick={() => remove()}>
            Clear the list
          </Button>
        )}
        {held > 1 && (
          <Button icon={RotateCw} onClick={runHeld}>
            Convert {counted(held, 'file')} again
          </Button>
        )}
        {converter.hasOutput && <DownloadButton title={converter.title} venue={venue} />}
      </div>
    </div>
  );
}
