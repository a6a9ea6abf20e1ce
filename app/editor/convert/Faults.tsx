import { Wand2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Tooltip } from '../ui/index.ts';
import styles from './list.module.css';
import type { Fault, Offer } from './worker/protocol.ts';

const MOST_OFFERS = 4;

/** Makes the change to the flow. A converter page has none. */
export type OnOffer = (offer: Offer) => void;

export interface OfferProps {
  offers: readonly Offer[];
  onOffer?: OnOffer;
}

export function OfferButtons({ offers, onOffer }: OfferProps): ReactNode {
  if (!onOffer) return null;
  return offers.map((offer) => (
    <Tooltip key={offer.title} content={`${offer.title}. This changes the flow. ${offer.effect}`}>
      <Button size="sm" icon={Wand2} className={styles.offer} onClick={() => onOffer(offer)}>
        <span className="truncate">{offer.title}</span>
      </Button>
    </Tooltip>
  ));
}

/** The faults that are not those of one row, and the changes to the flow that would do away with any of them. */
export function FaultList({ faults, offers, onOffer }: OfferProps & { faults: readonly Fault[] }): ReactNode {
  if (faults.length === 0) return null;
  const helpful = offers
    .filter(({ mends }) => faults.some(({ kind }) => mends.includes(kind)))
    .slice(0, MOST_OFFERS);
  return (
    <div role="alert" className={styles.faults}>
      <ul tabIndex={0} aria-label="Faults">
        {faults.map(({ place, cause }, index) => (
          <li key={index}>
            {place && <strong>{place}: </strong>}
            {cause}
          </li>
        ))}
      </ul>
      {onOffer && helpful.length > 0 && (
        <div className={styles.actions}>
          <OfferButtons offers={helpful} onOffer={onOffer} />
        </div>
      )}
    </div>
  );
}
