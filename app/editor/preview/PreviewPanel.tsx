import type { ReactNode } from 'react';
import { inputsOf } from '../../engine/project/index.ts';
import { usePreview } from '../runs/index.ts';
import { useFlow } from '../store/index.ts';
import { InputPane } from './input/InputPane.tsx';
import { MisfitPane } from './input/MisfitPane.tsx';
import { OutputPane } from './output/OutputPane.tsx';
import styles from './preview.module.css';
import { RunPane } from './run/RunPane.tsx';

export function PreviewPanel(): ReactNode {
  const flow = useFlow();
  const result = usePreview((state) => state.result);
  const ending = result?.whole.ending;
  return (
    <div className={styles.panes}>
      {inputsOf(flow).length > 0 && <InputPane key={flow.name} />}
      {result && ending?.kind === 'input' ? (
        <MisfitPane result={result} problems={ending.problems} />
      ) : (
        <>
          <OutputPane />
          <RunPane />
        </>
      )}
    </div>
  );
}
