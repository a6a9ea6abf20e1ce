import type { ReactNode } from 'react';
import { ConfirmHosts } from '../runs/index.ts';
import { useEditor } from '../store/index.ts';
import { lazyPart } from '../ui/index.ts';
import { FlowPage } from './FlowPage.tsx';
import { NoFlows } from './flows/NoFlows.tsx';
import { Header } from './Header.tsx';
import { Region } from './Region.tsx';
import { useProjectCommands } from './useProjectCommands.ts';
import styles from './Workspace.module.css';

const TypesPage = lazyPart(async () => (await import('../types/TypesPage.tsx')).TypesPage);
const ConvertPage = lazyPart(async () => (await import('../convert/index.ts')).ConvertPage);
const ApiPage = lazyPart(async () => (await import('../api/index.ts')).ApiPage);

/** The screen of an open project. */
export function Workspace(): ReactNode {
  const page = useEditor((state) => state.page);
  const hasFlows = useEditor((state) => state.project.flows.length > 0);
  useProjectCommands();
  return (
    <div className={styles.workspace}>
      <Header />
      <main className={styles.page}>
        {page === 'flow' && (hasFlows ? <FlowPage /> : <NoFlows />)}
        {page === 'types' && (
          <Region label="Types">
            <TypesPage />
          </Region>
        )}
        {page === 'convert' &&
          (hasFlows ? (
            <Region label="Convert">
              <ConvertPage />
            </Region>
          ) : (
            <NoFlows />
          ))}
        {page === 'api' && (
          <Region label="API">
            <ApiPage />
          </Region>
        )}
      </main>
      <ConfirmHosts />
    </div>
  );
}
