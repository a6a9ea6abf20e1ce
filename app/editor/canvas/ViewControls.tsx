import { useReactFlow, useViewportStore } from '@xyflow/react';
import { ChevronsDownUp, ChevronsUpDown, Maximize, Minus, Plus } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { isWithin, pointerTo } from '../../engine/json/index.ts';
import { useGraphView } from '../actions/index.ts';
import { currentFlow, currentFlowPointer, useCommands, useFlowPointer } from '../store/index.ts';
import { Button, IconButton, Tooltip } from '../ui/index.ts';
import { fittedView } from './camera.ts';
import styles from './Canvas.module.css';
import { layOut, type Layout } from './layout.ts';
import { glide, usePaneSize } from './useCamera.ts';
import { foldAll, graphHasKeys } from './useGraphCommands.ts';

export const currentLayout = (): Layout =>
  layOut(currentFlow().actions, pointerTo(currentFlowPointer(), 'actions'), useGraphView.getState().folded);

export const ViewControls = memo(function ViewControls({ canFold }: { canFold: boolean }): ReactNode {
  const flow = useReactFlow();
  const size = usePaneSize();
  const flowAt = useFlowPointer();
  const percent = useViewportStore(({ transform: [, , zoom] }) => Math.round(zoom * 100));
  const hasFolds = useGraphView(({ folded }) => [...folded].some((at) => isWithin(at, flowAt)));

  const zoomIn = (): void => void flow.zoomIn(glide());
  const zoomOut = (): void => void flow.zoomOut(glide());
  const resetZoom = (): void => void flow.zoomTo(1, glide());
  const fit = (): void => void flow.setViewport(fittedView(currentLayout().bounds, size), glide());

  const common = { group: 'Actions', isEnabled: graphHasKeys };
  useCommands([
    { ...common, title: 'Zoom in', shortcut: '=', run: zoomIn },
    { ...common, title: 'Zoom out', shortcut: '-', run: zoomOut },
    { ...common, title: 'Zoom to 100%', shortcut: '0', run: resetZoom },
    { ...common, title: 'Fit the flow in view', shortcut: 'F', icon: Maximize, run: fit },
  ]);

  return (
    <>
      <IconButton size="sm" icon={Minus} label="Zoom out" shortcut="-" onClick={zoomOut} />
      <Tooltip content="Zoom to 100%" shortcut="0">
        <Button size="sm" variant="ghost" className={styles.zoom} onClick={resetZoom}>
          {percent}%
        </Button>
      </Tooltip>
      <IconButton size="sm" icon={Plus} label="Zoom in" shortcut="=" onClick={zoomIn} />
      <IconButton size="sm" icon={Maximize} label="Fit the flow in view" shortcut="F" onClick={fit} />
      <IconButton
        size="sm"
        icon={hasFolds ? ChevronsUpDown : ChevronsDownUp}
        label={hasFolds ? 'Unfold all' : 'Fold all'}
        disabled={!hasFolds && !canFold}
        onClick={() => foldAll(!hasFolds)}
      />
    </>
  );
});
