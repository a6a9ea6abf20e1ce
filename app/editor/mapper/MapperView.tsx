import { Waypoints } from 'lucide-react';
import type { ReactNode } from 'react';
import { closeMapper } from '../store/index.ts';
import { Button, EmptyState } from '../ui/index.ts';
import { ReviewBar } from './example/ReviewBar.tsx';
import { Lines } from './lines/Lines.tsx';
import styles from './MapperView.module.css';
import { Popups } from './popups/Popups.tsx';
import { ProposalBar } from './ProposalBar.tsx';
import { SourceTree } from './rows/SourceTree.tsx';
import { TargetTree } from './rows/TargetTree.tsx';
import { useShownMapping } from './shownMapping.ts';
import { MapperContext, useMapperState } from './state.ts';
import { Toolbar } from './Toolbar.tsx';
import { useMapperCommands } from './useMapperCommands.ts';

export function MapperView(): ReactNode {
  const at = useShownMapping();
  if (at !== undefined) return <Mapper key={at} at={at} />;
  return (
    <EmptyState
      icon={Waypoints}
      title="This action has no keys to map"
      actions={<Button onClick={closeMapper}>Back to the flow</Button>}
    >
      Select an Assign or an Add item whose target is an object or a list.
    </EmptyState>
  );
}

function Mapper({ at }: { at: string }): ReactNode {
  const mapper = useMapperState(at);
  useMapperCommands(mapper);
  return (
    <MapperContext value={mapper}>
      <Toolbar />
      <ReviewBar />
      <ProposalBar />
      <div className={styles.board} data-holding={mapper.held?.kind}>
        <SourceTree />
        <TargetTree />
        <Lines />
      </div>
      <Popups />
    </MapperContext>
  );
}
