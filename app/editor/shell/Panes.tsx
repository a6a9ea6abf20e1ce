import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Group, Panel, Separator, usePanelRef, type Layout, type Orientation } from 'react-resizable-panels';
import { readPreference, writePreference } from '../ui/index.ts';
import styles from './Panes.module.css';

interface SidePane {
  /** Completes "Resize the …". The size is kept under it. */
  name: string;
  /** These two are percentages of all the panes together. */
  defaultShare: number;
  maxShare: number;
  minPixels: number;
  /** Lets it fold down to a bar, also by a drag well past its least size. */
  folding?: { isFolded: boolean; pixels: number; onChange: (isFolded: boolean) => void };
  content: ReactNode;
}

interface PanesProps {
  orientation: Orientation;
  before?: SidePane;
  after?: SidePane;
  /** The main pane, which takes the room that the side panes leave. */
  children: ReactNode;
  minMainPixels: number;
}

const CLIPPED = { overflow: 'hidden' };

const idOf = (name: string): string => `pane-${name.replaceAll(' ', '-')}`;
const preferenceOf = (name: string): string => `size of the ${name}`;
const keptShare = (name: string, defaultShare: number): number =>
  Number(readPreference(preferenceOf(name))) || defaultShare;

function keptLayout(sides: SidePane[], mainId: string): Layout {
  const shares = sides.map(({ name, defaultShare }) => [idOf(name), keptShare(name, defaultShare)] as const);
  const rest = shares.reduce((left, [, share]) => left - share, 100);
  return { ...Object.fromEntries(shares), [mainId]: rest };
}

/** Panes with lines between them that resize them, by mouse or by arrow keys. A double click on a line resets it. */
export function Panes({ orientation, before, after, children, minMainPixels }: PanesProps): ReactNode {
  const sides = [before, after].filter((side) => side !== undefined);
  const mainId = idOf(`${orientation} main`);
  const group = useRef<HTMLDivElement>(null);
  const [defaultLayout] = useState(() => keptLayout(sides, mainId));

  function keep(layout: Layout): void {
    const box = group.current?.getBoundingClientRect();
    const room = (orientation === 'horizontal' ? box?.width : box?.height) ?? 0;
    for (const { name, minPixels } of sides) {
      const share = layout[idOf(name)] ?? 0;
      // A folded pane keeps the size that it opens to.
      if ((share * room) / 100 > minPixels / 2) writePreference(preferenceOf(name), String(share));
    }
  }

  return (
    <Group
      elementRef={group}
      orientation={orientation}
      className={styles.group}
      defaultLayout={defaultLayout}
      onLayoutChanged={(layout, { isUserInteraction }) => isUserInteraction && keep(layout)}
    >
      {before && <Side pane={before} place="before" />}
      <Panel id={mainId} minSize={minMainPixels} className={styles.pane} style={CLIPPED}>
        {children}
      </Panel>
      {after && <Side pane={after} place="after" />}
    </Group>
  );
}

function Side({ pane, place }: { pane: SidePane; place: 'before' | 'after' }): ReactNode {
  const { name, defaultShare, folding } = pane;
  const panel = usePanelRef();
  const isFolded = folding?.isFolded;

  useEffect(() => {
    if (isFolded) panel.current?.collapse();
    else if (panel.current?.isCollapsed()) panel.current.resize(`${keptShare(name, defaultShare)}%`);
  }, [panel, isFolded, name, defaultShare]);

  const line = (
    <Separator
      aria-label={`Resize the ${name}`}
      className={styles.line}
      // The library's own Enter folds only a pane that stands before its line.
      onKeyDown={({ key }) => key === 'Enter' && place === 'after' && folding?.onChange(!isFolded)}
    />
  );
  return (
    <>
      {place === 'after' && line}
      <Panel
        id={idOf(name)}
        panelRef={panel}
        defaultSize={`${defaultShare}%`}
        maxSize={`${pane.maxShare}%`}
        minSize={pane.minPixels}
        collapsible={folding !== undefined}
        collapsedSize={folding?.pixels}
        onResize={(_size, _id, earlier) =>
          earlier && folding?.onChange(panel.current?.isCollapsed() ?? false)
        }
        className={styles.pane}
        style={CLIPPED}
      >
        {pane.content}
      </Panel>
      {place === 'before' && line}
    </>
  );
}
