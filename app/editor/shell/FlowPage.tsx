import type { ReactNode } from 'react';
import { Canvas } from '../canvas/index.ts';
import { Inspector } from '../inspector/index.ts';
import { setBottomOpen, useEditor } from '../store/index.ts';
import { lazyPart } from '../ui/index.ts';
import { VariablesPanel } from '../variables/index.ts';
import { BottomPanel } from './BottomPanel.tsx';
import { FlowBar } from './flows/FlowBar.tsx';
import { Panes } from './Panes.tsx';
import { Region } from './Region.tsx';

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
    <Panes
      orientation="vertical"
      minMainPixels={200}
      after={{
        name: 'bottom panel',
        defaultShare: 31,
        maxShare: 85,
        minPixels: 120,
        folding,
        content: <BottomPanel />,
      }}
    >
      {isMapperOpen ? (
        <Region label="Field mapper">
          <MapperView />
        </Region>
      ) : (
        <WorkArea />
      )}
    </Panes>
  );
}

function WorkArea(): ReactNode {
  const variables = (
    <>
      <FlowBar />
      <Region label="Variables">
        <VariablesPanel />
      </Region>
    </>
  );
  const inspector = (
    <Region label="Inspector">
      <Inspector />
    </Region>
  );
  return (
    <Panes
      orientation="horizontal"
      minMainPixels={280}
      before={{ name: 'variables panel', defaultShare: 23, maxShare: 45, minPixels: 220, content: variables }}
      after={{ name: 'inspector', defaultShare: 26, maxShare: 50, minPixels: 280, content: inspector }}
    >
      <Region label="Actions">
        <Canvas />
      </Region>
    </Panes>
  );
}
