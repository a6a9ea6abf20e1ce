import { ReactFlowProvider } from '@xyflow/react';
import { PanelLeftClose, PanelLeftOpen } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { pointerTo } from '../../engine/json/index.ts';
import { useGraphView } from '../actions/index.ts';
import { useFlow, useFlowPointer } from '../store/index.ts';
import { IconButton, PanelHeader, readPreference, writePreference } from '../ui/index.ts';
import styles from './Canvas.module.css';
import { Graph } from './Graph.tsx';
import { GraphSearch } from './GraphSearch.tsx';
import { layOut } from './layout.ts';
import { Palette } from './Palette.tsx';
import { usePaneSize } from './useCamera.ts';
import { useGraphCommands } from './useGraphCommands.ts';
import { ViewControls } from './ViewControls.tsx';

/** The current flow's actions as a graph, with the palette beside it. */
export const Canvas = (): ReactNode => (
  <ReactFlowProvider>
    <PaletteAndGraph />
  </ReactFlowProvider>
);

function PaletteAndGraph(): ReactNode {
  const { actions } = useFlow();
  const at = pointerTo(useFlowPointer(), 'actions');
  const folded = useGraphView((view) => view.folded);
  const layout = useMemo(() => layOut(actions, at, folded), [actions, at, folded]);
  const [paletteSize, setPaletteSize] = useState(() => readPreference('palette'));
  const { width } = usePaneSize();
  // Until the user has chosen, the palette gives way to a flow that does not fit beside it.
  if (!paletteSize && width > 0 && layout.bounds.width > width) setPaletteSize('narrow');
  const isNarrow = paletteSize === 'narrow';
  useGraphCommands();

  function togglePalette(): void {
    const size = isNarrow ? 'wide' : 'narrow';
    writePreference('palette', size);
    setPaletteSize(size);
  }

  const paletteToggle = (
    <IconButton
      size="sm"
      icon={isNarrow ? PanelLeftOpen : PanelLeftClose}
      label={isNarrow ? 'Widen the palette' : 'Narrow the palette'}
      className={styles.paletteToggle}
      onClick={togglePalette}
    />
  );
  return (
    <div data-canvas className={styles.canvas}>
      <PanelHeader title="Actions" icon={paletteToggle}>
        <GraphSearch />
        <ViewControls canFold={layout.pieces.some(({ kind }) => kind === 'frame')} />
      </PanelHeader>
      <div className={styles.body}>
        <Palette isNarrow={isNarrow} />
        <Graph layout={layout} isEmpty={actions.length === 0} />
      </div>
    </div>
  );
}
