import { WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../engine/json/index.ts';
import { Button } from '../ui/index.ts';
import styles from './MapperView.module.css';
import { useMapper } from './state.ts';

export function ProposalBar(): ReactNode {
  const { proposals, targets } = useMapper();
  const { open, copyWhole } = proposals;
  if (!proposals.isShown) return null;

  /** The bar is about to go, and would take the focus with it. */
  const closing = (run: () => void) => (): void => {
    run();
    targets.scroller.current?.focus();
  };

  return (
    <div role="group" aria-label="Proposed lines" className={styles.proposals}>
      <WandSparkles aria-hidden />
      <p role="status" className="truncate">
        <strong>
          {open.size > 0 ? `${counted(open.size, 'line')} proposed.` : 'No unmapped key has a match by name.'}
        </strong>{' '}
        {open.size > 0 ? 'Accept them all, or one by one on their rows.' : 'Drag keys across to map them.'}
      </p>
      {open.size > 0 && (
        <Button variant="primary" size="sm" onClick={closing(() => proposals.accept([...open.values()]))}>
          Accept all
        </Button>
      )}
      {copyWhole && (
        <Button size="sm" onClick={closing(copyWhole.run)}>
          Copy {copyWhole.name} as a whole
        </Button>
      )}
      <Button variant="ghost" size="sm" onClick={closing(proposals.dismiss)}>
        Dismiss
      </Button>
    </div>
  );
}
