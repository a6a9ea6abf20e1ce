import { ArrowLeft, CircleAlert, CircleCheck, CircleDashed, Lightbulb, WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { pathLabel, type TargetNode, unmappedCount } from '../../authoring/mapping/index.ts';
import { counted } from '../../engine/json/index.ts';
import { closeMapper, openDialog } from '../store/index.ts';
import { Button } from '../ui/index.ts';
import { heldNode, problemsAround, proposeLines, showTarget } from './gestures.ts';
import styles from './MapperView.module.css';
import { useMapper, type MapperState } from './state.ts';

function hintFor(mapper: MapperState): string {
  const held = heldNode(mapper);
  if (held?.isMissing) return `Now choose the key that takes the place of ${held.name}. Esc cancels.`;
  if (held && mapper.held?.kind === 'source')
    return `Now choose where ${pathLabel<typeof held>(held)} goes. Esc cancels.`;
  if (held) return `Now choose the source of ${held.name}. Esc cancels.`;
  if (mapper.focus?.kind === 'line') return 'Delete removes the selected line.';
  return 'Drag a key onto a key, or click one and then the other. Target keys drag too.';
}

/** The innermost rows that still need a value, top to bottom. */
function gapsIn(node: TargetNode): TargetNode[] {
  if (unmappedCount(node) === 0) return [];
  return node.children.length === 0 || node.repeats ? [node] : node.children.flatMap(gapsIn);
}

export function Toolbar(): ReactNode {
  const mapper = useMapper();
  const { model } = mapper;
  const unmapped = unmappedCount(model.target);
  const faulty = model.faulty.filter((target) => problemsAround(model, target).length > 0 || target.item);

  function showNext(targets: readonly TargetNode[]): void {
    const position = targets.findIndex(({ id }) => id === mapper.targets.selectedId);
    const next = targets[(position + 1) % targets.length];
    if (next) showTarget(mapper, next);
    mapper.targets.scroller.current?.focus();
  }

  return (
    <div className={styles.toolbar}>
      <Button variant="ghost" size="sm" icon={ArrowLeft} aria-label="Back to the flow" onClick={closeMapper}>
        Flow
      </Button>
      <h2 className="truncate">Map to {model.target.name}</h2>
      <p role="status" className={styles.hint} data-active={mapper.held ? '' : undefined}>
        <span className="truncate">{hintFor(mapper)}</span>
      </p>
      {faulty.length > 0 && (
        <Button
          variant="ghost"
          size="sm"
          icon={CircleAlert}
          className={styles.danger}
          title="Go to the next one"
          onClick={() => showNext(faulty)}
        >
          {counted(faulty.length, 'key')} to fix
        </Button>
      )}
      {unmapped > 0 && (
        <Button
          variant="ghost"
          size="sm"
          icon={CircleDashed}
          className={styles.warning}
          title="Go to the next one"
          onClick={() => showNext(gapsIn(model.target))}
        >
          {counted(unmapped, 'required key')} left
        </Button>
      )}
      {unmapped === 0 && faulty.length === 0 && (
        <span className={styles.complete}>
          <CircleCheck aria-hidden />
          All required keys mapped
        </span>
      )}
      <Button size="sm" icon={Lightbulb} onClick={() => openDialog('example')}>
        Map by example
      </Button>
      <Button size="sm" icon={WandSparkles} onClick={() => proposeLines(mapper)}>
        Auto-map
      </Button>
    </div>
  );
}
