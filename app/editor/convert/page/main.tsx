// A converter page: the Convert screen alone, on the converter that `converterPage` wrote into the page.
import '../../ui/base.css';
import { useEffect, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import type { Converter } from '../../../engine/export/index.ts';
import { PanelBoundary, startTheme, ThemeMenu, Toaster, TooltipProvider } from '../../ui/index.ts';
import { addConversions, setConverter } from '../batch.ts';
import { ConvertScreen } from '../ConvertScreen.tsx';
import { startQueue, type Venue } from '../queue.ts';
import { RequestNotice } from '../RequestNotice.tsx';
import styles from './page.module.css';

const workerAddress = URL.createObjectURL(new Blob([CONVERT_WORKER_TEXT], { type: 'text/javascript' }));

const PAGE: Venue = { isAuthor: false, startWorker: () => new Worker(workerAddress) };

function Page({ converter }: { converter: Converter }): ReactNode {
  const { title, description, hosts, main } = converter;

  // Left to itself, the browser would leave the page to show a dropped file.
  useEffect(() => {
    function hear(event: DragEvent): void {
      if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop' && main) addConversions([...event.dataTransfer.files]);
    }
    const listening = new AbortController();
    for (const type of ['dragover', 'drop'] as const)
      window.addEventListener(type, hear, { signal: listening.signal });
    return () => listening.abort();
  }, [main]);

  const notice = hosts && (
    <RequestNotice hosts={hosts}>
      Most services refuse requests from a page like this one. If a run gets no reply, it cannot be done here:
      ask whoever gave you this page.
    </RequestNotice>
  );
  return (
    <TooltipProvider>
      <div className={styles.page}>
        <header className={styles.header}>
          <h1>{title}</h1>
          <p>{description}</p>
          {!hosts && <span>Your files stay on this computer</span>}
          <ThemeMenu />
        </header>
        <main className={styles.main}>
          <PanelBoundary name="The converter">
            <ConvertScreen converter={converter} venue={PAGE} notice={notice} />
          </PanelBoundary>
        </main>
      </div>
      <Toaster />
    </TooltipProvider>
  );
}

const converter: Converter = JSON.parse(document.getElementById('converter')?.textContent ?? '');
const root = document.getElementById('root');
document.title = converter.title;
startTheme();
startQueue(PAGE);
setConverter(converter);
if (root) createRoot(root).render(<Page converter={converter} />);
