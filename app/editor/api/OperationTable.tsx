import { Check, CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Standing, standingIn } from '../../engine/openapi/index.ts';
import { operationsOf, versionsOf } from '../../engine/project/index.ts';
import { useEditor, useProject } from '../store/index.ts';
import { Badge } from '../ui/index.ts';
import styles from './api.module.css';
import { selectFlow } from './edits.ts';

function StandingMark({ standing }: { standing: Standing }): ReactNode {
  switch (standing.kind) {
    case 'answers':
      return <Check role="img" aria-hidden={false} aria-label="answers" className={styles.answers} />;
    case 'conflict':
      return (
        <Badge tone="danger" icon={CircleAlert}>
          Conflict with {standing.rival}
        </Badge>
      );
    case 'replaced':
      return <span className={styles.faint}>{standing.rival} answers</span>;
    case 'absent':
      return <span className={styles.faint}>–</span>;
  }
}

/** A row for each flow and a column for each version. */
export function OperationTable(): ReactNode {
  const project = useProject();
  const flowIndex = useEditor((state) => state.flowIndex);
  const operations = operationsOf(project);
  const named = versionsOf(project);
  const versions = named.length > 0 ? named : [undefined];
  return (
    <div className={styles.operations}>
      <table aria-label="Operations" className={styles.table}>
        <thead>
          <tr>
            <th>Flow</th>
            <th>Operation</th>
            {versions.map((version) => (
              <th key={version ?? ''}>
                {version ?? 'Answers once served'}{' '}
                {version !== undefined && version === project.service?.defaultVersion && (
                  <Badge>default</Badge>
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {project.flows.map((flow, index) => {
            const operation = operations.find((other) => other.flow === flow);
            return (
              <tr key={index} data-selected={index === flowIndex ? '' : undefined}>
                <th scope="row">
                  <button type="button" aria-pressed={index === flowIndex} onClick={() => selectFlow(index)}>
                    {flow.name}
                  </button>
                </th>
                <td>
                  {operation ? (
                    <code>
                      <b className={styles.method}>{operation.method}</b> {operation.path}
                    </code>
                  ) : (
                    <span className={styles.faint}>Not published</span>
                  )}
                </td>
                {versions.map((version) => (
                  <td key={version ?? ''}>
                    <StandingMark
                      standing={operation ? standingIn(project, operation, version) : { kind: 'absent' }}
                    />
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
