import { useEffect, type ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout, usePanelRef } from 'react-resizable-panels';
import { Canvas } from '../canvas/Canvas.tsx';
import { Inspector } from '../inspector/Inspector.tsx';
import { setBottomOpen } from '../store/navigation.ts';
import { useEditor } from '../store/state.ts';
import { readPreference, writePreference } from '../ui/preferences.ts';
import { VariablesPanel } from '../variables/VariablesPanel.tsx';
import { BottomPanel } from './BottomPanel.tsx';
import { FlowBar } from './flows/FlowBar.tsx';
import styles from './FlowPage.module.css';
import { lazyPart } from './lazyPart.ts';
import { Region } from './Region.tsx';

const MapperView = lazyPart(async () => (await import('../mapper/MapperView.tsx')).MapperView);

const KEPT_LAYOUT = {
  storage: { getItem: readPreference, setItem: writePreference },
  onlySaveAfterUserInteractions: true,
};
const TAB_BAR_HEIGHT = 36;

export function FlowPage(): ReactNode {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({ id: 'rows', ...KEPT_LAYOUT });
  const isMapperOpen = useEditor((state) => state.isMapperOpen);
  const isBottomOpen = useEditor((state) => state.isBottomOpen);
  const bottom = usePanelRef();

  useEffect(() => {
    if (isBottomOpen) bottom.current?.expand();
    else bottom.current?.collapse();
  }, [bottom, isBottomOpen]);

  return (
    <Group orientation="vertical" defaultLayout={defaultLayout} onLayoutChanged={onLayoutChanged}>
      <Panel id="work" minSize={200} className={styles.panel}>
        {isMapperOpen ? (
          <Region label="Field mapper">
            <MapperView />
          </Region>
        ) : (
          <WorkArea />
        )}
      </Panel>
      <Separator aria-label="Resize the bottom panel" className={styles.separator} />
      <Panel
        id="bottom"
        panelRef={bottom}
        defaultSize="31%"
        minSize={120}
        collapsible
        collapsedSize={TAB_BAR_HEIGHT}
        onResize={({ inPixels }) => setBottomOpen(inPixels > 2 * TAB_BAR_HEIGHT)}
        className={styles.panel}
      >
        <BottomPanel />
      </Panel>
    </Group>
  );
}

function WorkArea(): ReactNode {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({ id: 'columns', ...KEPT_LAYOUT });
  return (
    <Group defaultLayout={defaultLayout} onLayoutChanged={onLayoutChanged}>
      <Panel id="variables" defaultSize="23%" minSize={220} maxSize="45%" className={styles.panel}>
        <FlowBar />
        <Region label="Variables">
          <VariablesPanel />
        </Region>
      </Panel>
      <Separator aria-label="Resize the variables panel" className={styles.separator} />
      <Panel id="canvas" minSize={280} className={styles.panel}>
        <Region label="Actions">
          <Canvas />
        </Region>
      </Panel>
      <Separator aria-label="Resize the inspector" className={styles.separator} />
      <Panel id="inspector" defaultSize="26%" minSize={280} maxSize="50%" className={styles.panel}>
        <Region label="Inspector">
          <Inspector />
        </Region>
      </Panel>
    </Group>
  );
}
