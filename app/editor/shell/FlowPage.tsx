import type { ReactNode } from 'react';
import { Canvas } from '../canvas/index.ts';
import { Inspector } from '../inspector/index.ts';
import { setBottomOpen, useEditor } from '../store/index.ts';
import { lazyPart } from '../ui/index.ts';
import { VariablesPanel } from '../variables/index.ts';
import { BottomPanel } from './BottomPanel.tsx';
import styles from './FlowPage.module.css';
import { FlowBar } from './flows/FlowBar.tsx';
import { Region } from './Region.tsx';
import { SidePane } from './SidePane.tsx';

const MapperView = lazyPart(async () => (await import('../mapper/MapperView.tsx')).MapperView);

const TAB_BAR_HEIGHT = 36;

export function FlowPage(): ReactNode {
  const isMapperOpen = useEditor((state) => state.isMapperOpen);
  const isBottomOpen = useEditor((state) => state.isBottomOpen);
  const folding = {
    isFolded: !isBottomOpen,
    pixels: TAB_BAR_HEIGHT,
    onChange: (isFolded: boolean) => setBottomOpen(!isFolded),
  };
  return (
    <div className={styles.rows}>
      <div className={styles.columns}>
        {isMapperOpen ? (
          <div className={styles.centre}>
            <Region label="Field mapper">
              <MapperView />
            </Region>
          </div>
        ) : (
          <WorkArea />
        )}
      </div>
      <SidePane
        name="bottom panel"
        side="bottom"
        defaultShare={31}
        maxShare={85}
        minPixels={120}
        folding={folding}
      >
        <BottomPanel />
      </SidePane>
    </div>
  );
}

function WorkArea(): ReactNode {
  return (
    <>
      <SidePane name="variables panel" side="left" defaultShare={23} maxShare={45} minPixels={220}>
        <FlowBar />
        <Region label="Variables">
          <VariablesPanel />
        </Region>
      </SidePane>
      <div className={styles.centre}>
        <Region label="Actions">
          <Canvas />
        </Region>
      </div>
      <SidePane name="inspector" side="right" defaultShare={26} maxShare={50} minPixels={280}>
        <Region label="Inspector">
          <Inspector />
        </Region>
      </SidePane>
    </>
  );
}
