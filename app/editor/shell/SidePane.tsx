import clsx from 'clsx';
import { useId, useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { readPreference, writePreference } from '../ui/index.ts';
import styles from './SidePane.module.css';

interface SidePaneProps {
  /** Completes "Resize the …". The size is kept under it. */
  name: string;
  /** Where it stands in its parent, a flex row or column whose other child takes the rest. */
  side: keyof typeof SIDES;
  /** These two are percentages of the parent. */
  defaultShare: number;
  maxShare: number;
  minPixels: number;
  /** Lets it fold down to a bar, also by a drag to under half its least size. */
  folding?: { isFolded: boolean; pixels: number; onChange: (isFolded: boolean) => void };
  children: ReactNode;
}

const SIDES = {
  left: { extent: 'width', grow: 'ArrowRight', shrink: 'ArrowLeft' },
  right: { extent: 'width', grow: 'ArrowLeft', shrink: 'ArrowRight' },
  bottom: { extent: 'height', grow: 'ArrowUp', shrink: 'ArrowDown' },
} as const;

const KEY_STEP_PIXELS = 32;

/** A pane with a line on its inner edge that resizes it, by mouse or by arrow keys. A double click resets it. */
export function SidePane(props: SidePaneProps): ReactNode {
  const { name, side, defaultShare, maxShare, minPixels, folding } = props;
  const { extent, grow, shrink } = SIDES[side];
  const preference = `size of the ${name}`;
  const [share, setShare] = useState(() => Number(readPreference(preference)) || defaultShare);
  const pane = useRef<HTMLDivElement>(null);
  const id = useId();

  function keep(next: number): void {
    setShare(next);
    writePreference(preference, String(next));
  }

  function resize(pixels: number): void {
    const isFolded = folding !== undefined && pixels < minPixels / 2;
    const room = pane.current?.parentElement?.getBoundingClientRect()[extent];
    folding?.onChange(isFolded);
    if (room && !isFolded) keep(Math.min(maxShare, (100 * Math.max(minPixels, pixels)) / room));
  }

  function follow({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    const box = pane.current?.getBoundingClientRect();
    if (!box || !currentTarget.hasPointerCapture(pointerId)) return;
    resize({ left: clientX - box.left, right: box.right - clientX, bottom: box.bottom - clientY }[side]);
  }

  function handleKeyDown(event: KeyboardEvent): void {
    const pixels = pane.current?.getBoundingClientRect()[extent] ?? minPixels;
    if (event.key === grow) resize(pixels + KEY_STEP_PIXELS);
    else if (event.key === shrink) resize(pixels <= minPixels + 1 ? 0 : pixels - KEY_STEP_PIXELS);
    else if (event.key === 'Home') resize(0);
    else if (event.key === 'End') resize(Infinity);
    else if (event.key === 'Enter' && folding) folding.onChange(!folding.isFolded);
    else return;
    event.preventDefault();
  }

  const line = (
    <div
      role="separator"
      tabIndex={0}
      aria-label={`Resize the ${name}`}
      aria-controls={id}
      aria-orientation={extent === 'width' ? 'vertical' : 'horizontal'}
      aria-valuenow={folding?.isFolded ? 0 : Math.round(share)}
      aria-valuemax={maxShare}
      className={clsx(styles.line, styles[extent])}
      onPointerDown={(event) => event.button === 0 && event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={follow}
      onDoubleClick={() => keep(defaultShare)}
      onKeyDown={handleKeyDown}
    />
  );
  const size = folding?.isFolded
    ? { flex: `0 0 ${folding.pixels}px` }
    : { flexBasis: `${share}%`, [extent === 'width' ? 'minWidth' : 'minHeight']: minPixels };
  return (
    <>
      {side !== 'left' && line}
      <div ref={pane} id={id} className={styles.pane} style={size}>
        {props.children}
      </div>
      {side === 'left' && line}
    </>
  );
}
