import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { flowOf } from '../../../authoring/trace/index.ts';
import { counted, isError } from '../../../engine/json/index.ts';
import type { Result } from '../../runs/index.ts';
import { withOptionWords } from '../../settings/index.ts';
import { showBottomTab, useAnalysis, useFlowPointer } from '../../store/index.ts';
import { Alert, Button } from '../../ui/index.ts';
import { ActionLink } from '../ActionLink.tsx';
import styles from '../preview.module.css';
import { RunFault } from './RunFault.tsx';

/** How the run ended. The children are buttons for what to do next. */
export function RunSummary({ result, children }: { result: Result; children: ReactNode }): ReactNode {
  const errors = useAnalysis().problemsWithin(useFlowPointer()).filter(isError);
  const { ending, output, outOfReplies } = result.whole;
  const faults = output?.faults ?? [];

  function verdict(): ReactNode {
    if (ending.kind === 'failed')
      return <RunFault project={result.setup.project} problems={ending.problems} />;
    if (errors.length > 0) {
      const show = (
        <Button size="sm" onClick={() => showBottomTab('problems')}>
          Show {counted(errors.length, 'problem')}
        </Button>
      );
      return (
        <Alert tone="warning" title="A partial preview" actions={show}>
          It leaves out what has a problem. Outside the editor this flow will not run yet.
        </Alert>
      );
    }
    if (flowOf(result.setup).actions.length === 0) {
      return <p className={styles.muted}>Add an action to the flow. The preview runs after each edit.</p>;
    }
    const [request] = outOfReplies;
    if (request !== undefined) {
      const link = <ActionLink project={result.setup.project} at={request} />;
      return (
        <Alert tone="accent" title="The sample replies ran out, so the preview left the loop" actions={link}>
          A real run, under Convert, goes on to the last page.
        </Alert>
      );
    }
    if (faults.length > 0) {
      return (
        <Alert tone="warning" title="The output does not fit its type yet">
          {withOptionWords(faults[0]?.message ?? '')}
          {faults.length > 1 && ` ${counted(faults.length - 1, 'more value')} marked.`}
        </Alert>
      );
    }
    return (
      <>
        <p className={styles.line}>
          <CircleCheck aria-hidden className={styles.success} /> Ran to the end
          <span className={styles.hint}>at {new Date(result.setup.now).toLocaleTimeString()}</span>
        </p>
        <p className={styles.muted}>Click a value to see the action and the keys that made it.</p>
      </>
    );
  }

  return (
    <div className={styles.details}>
      {verdict()}
      <div className={styles.buttons}>{children}</div>
    </div>
  );
}
