import type { ReactNode } from 'react';
import { inputsOf } from '../../engine/project/index.ts';
import { choiceOf, useChoices, usePreview } from '../runs/index.ts';
import { useFlow } from '../store/index.ts';
import { InputPane } from './input/InputPane.tsx';
import { MisfitPane } from './input/MisfitPane.tsx';
import { RefusedPane } from './input/RefusedPane.tsx';
import { OutputPane } from './output/OutputPane.tsx';
import styles from './preview.module.css';
import { RunPane } from './run/RunPane.tsx';

function Outcome(): ReactNode {
  const flow = useFlow();
  const choices = useChoices();
  const result = usePreview((state) => state.result);
  const [refused] = inputsOf(flow).flatMap((input) => choiceOf(choices, flow, input).refused ?? []);
  if (refused) return <RefusedPane refused={refused} />;
  const ending = result?.whole.ending;
  if (result && ending?.kind === 'input') return <MisfitPane result={result} problems={ending.problems} />;
  return (
    <>
      <OutputPane />
      <RunPane />
    </>
  );
}

export function PreviewPanel(): ReactNode {
  const flow = useFlow();
  return (
    <div className={styles.panes}>
      {inputsOf(flow).length > 0 && <InputPane key={flow.name} />}
      <Outcome />
    </div>
  );
}
