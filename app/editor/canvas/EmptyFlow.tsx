import { Waypoints } from 'lucide-react';
import type { ReactNode } from 'react';
import { inputsOf, outputOf } from '../../engine/project/model.ts';
import { focusInspector } from '../inspector/focus.ts';
import { canMap } from '../../engine/mapping/mappable.ts';
import { currentAnalysis, openMapper, useFlow } from '../store/index.ts';
import { Button, EmptyState } from '../ui/index.ts';
import styles from './Canvas.module.css';
import { insert, lastSlot } from './operations.ts';

function mapTo(output: string): void {
  const slot = lastSlot();
  insert({ kind: 'assign', target: output, value: '' }, slot);
  if (canMap(currentAnalysis(), slot)) openMapper(slot);
  else focusInspector();
}

function adviceFor(hasInput: boolean, hasOutput: boolean): string {
  if (hasInput && hasOutput) return 'Draw lines from key to key in the field mapper, or drag an action here.';
  if (hasInput) return 'Add an output under Variables to say what you want back, or drag an action here.';
  return 'Add an input under Variables and paste a sample of your data. Then drag an action here.';
}

export function EmptyFlow(): ReactNode {
  const flow = useFlow();
  const [input] = inputsOf(flow);
  const output = outputOf(flow);
  const offer = input && output && (
    <Button variant="primary" icon={Waypoints} onClick={() => mapTo(output.name)}>
      <span className="truncate">
        Map {input.name} to {output.name}
      </span>
    </Button>
  );
  return (
    <div className={styles.empty}>
      <EmptyState title="This flow does nothing yet" actions={offer}>
        {adviceFor(input !== undefined, output !== undefined)}
      </EmptyState>
    </div>
  );
}
