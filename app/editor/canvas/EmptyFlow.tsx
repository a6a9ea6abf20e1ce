import { ClipboardPaste, Waypoints } from 'lucide-react';
import type { ReactNode } from 'react';
import { canMap } from '../../authoring/mapping/index.ts';
import { inputsOf, outputOf, typeOfVariable } from '../../engine/project/index.ts';
import { focusInspector, insert, lastSlot } from '../actions/index.ts';
import { currentAnalysis, openMapper, requestSample, useFlow, useProject } from '../store/index.ts';
import { Button, EmptyState } from '../ui/index.ts';
import { LikeInputButton } from '../variables/index.ts';
import styles from './Canvas.module.css';

function mapTo(output: string): void {
  const slot = lastSlot();
  insert({ kind: 'assign', target: output, value: '' }, slot);
  if (canMap(currentAnalysis(), slot)) openMapper(slot);
  else focusInspector();
}

function buildByHand(output: string): void {
  const slot = lastSlot();
  insert({ kind: 'assign', target: output, value: '' }, slot);
  openMapper(slot);
}

function adviceFor(hasInput: boolean, hasOutput: boolean): string {
  if (hasInput && hasOutput) return 'Draw lines from key to key in the field mapper, or drag an action here.';
  if (hasInput) return 'Add an output under Variables to say what you want back, or drag an action here.';
  return 'Add an input under Variables and paste a sample of your data. Then drag an action here.';
}

function MapButton({ input, output }: { input: string; output: string }): ReactNode {
  return (
    <Button variant="primary" icon={Waypoints} onClick={() => mapTo(output)}>
      <span className="truncate">
        Map {input} to {output}
      </span>
    </Button>
  );
}

/** An output without a type has no keys to draw lines to, so its sample comes first. */
function ShapelessOutput({ name }: { name: string }): ReactNode {
  const actions = (
    <>
      <Button variant="primary" icon={ClipboardPaste} onClick={() => requestSample(name)}>
        Paste the output you want
      </Button>
      <LikeInputButton />
      <Button onClick={() => buildByHand(name)}>Add keys by hand</Button>
    </>
  );
  return (
    <EmptyState title="What should come out?" actions={actions}>
      One example is enough, and you then draw lines to its keys. To only convert, start from the input.
    </EmptyState>
  );
}

export function EmptyFlow(): ReactNode {
  const project = useProject();
  const flow = useFlow();
  const [input] = inputsOf(flow);
  const output = outputOf(flow);
  const isShapeless = input && output && typeOfVariable(project, output).kind === 'json';
  return (
    <div className={styles.empty}>
      {isShapeless ? (
        <ShapelessOutput name={output.name} />
      ) : (
        <EmptyState
          title="This flow does nothing yet"
          actions={input && output && <MapButton input={input.name} output={output.name} />}
        >
          {adviceFor(input !== undefined, output !== undefined)}
        </EmptyState>
      )}
    </div>
  );
}
