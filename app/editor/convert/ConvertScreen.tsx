import type { ReactNode } from 'react';
import type { Converter } from '../../engine/export/index.ts';
import { useBatch } from './batch.ts';
import { BatchBar } from './BatchBar.tsx';
import { ConversionRow } from './ConversionRow.tsx';
import styles from './convert.module.css';
import type { OnOffer } from './Faults.tsx';
import { FurtherInputs } from './FurtherInputs.tsx';
import { Intake } from './Intake.tsx';
import type { Venue } from './queue.ts';
import { ResultView } from './ResultView.tsx';

interface ConvertScreenProps {
  converter: Converter;
  venue: Venue;
  onOffer?: OnOffer;
  /** A word on the flow's requests. */
  notice?: ReactNode;
  /** Stands first among the settings. */
  flowChoice?: ReactNode;
}

function Conversions({ onOffer }: { onOffer?: OnOffer }): ReactNode {
  const conversions = useBatch((batch) => batch.conversions);
  const selectedId = useBatch((batch) => batch.selectedId);
  const selected = conversions.find(({ id }) => id === selectedId) ?? conversions[0];
  if (!selected) return null;
  return (
    <>
      <ul aria-label="Files" className={styles.list}>
        {conversions.map((conversion) => (
          <ConversionRow
            key={conversion.id}
            conversion={conversion}
            isSelected={conversion === selected}
            onOffer={onOffer}
          />
        ))}
      </ul>
      <ResultView key={selected.id} conversion={selected} />
    </>
  );
}

export function ConvertScreen({
  converter,
  venue,
  onOffer,
  notice,
  flowChoice,
}: ConvertScreenProps): ReactNode {
  return (
    <div className={styles.screen}>
      <div className={styles.top}>
        {notice}
        <Intake converter={converter} />
        <FurtherInputs inputs={converter.further} />
        <BatchBar converter={converter} venue={venue}>
          {flowChoice}
        </BatchBar>
      </div>
      <Conversions onOffer={onOffer} />
    </div>
  );
}
