import { ArrowRight, FolderOpen, Lock, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { STARTER_INPUT, starterProject } from '../../authoring/edits/index.ts';
import { newProject } from '../../engine/project/index.ts';
import { chooseProjectFile } from '../storage/index.ts';
import { openDialog, openProject, requestSample } from '../store/index.ts';
import { Button, Logo, ThemeMenu } from '../ui/index.ts';
import { ExampleList } from './ExampleList.tsx';
import { EXAMPLE_PICTURE, SAMPLE_PICTURE } from './pictures.tsx';
import { RecentProjects } from './RecentProjects.tsx';
import styles from './Welcome.module.css';

function startFromSample(): void {
  openProject(starterProject('Untitled'));
  requestSample(STARTER_INPUT);
}

interface WayInProps {
  title: string;
  picture: ReactNode;
  onClick: () => void;
  children: ReactNode;
}

function WayIn({ title, picture, onClick, children }: WayInProps): ReactNode {
  return (
    <button type="button" className={styles.way} onClick={onClick}>
      {picture}
      <strong>
        {title}
        <ArrowRight aria-hidden />
      </strong>
      <span className={styles.wayText}>{children}</span>
    </button>
  );
}

/** The screen when no project is open. */
export function Welcome(): ReactNode {
  return (
    <div className={styles.screen}>
      <header className={styles.bar}>
        <Logo size={22} />
        <strong>Typeloom</strong>
        <Button variant="ghost" icon={FolderOpen} onClick={chooseProjectFile}>
          Open a file
        </Button>
        <Button variant="ghost" icon={Plus} onClick={() => openProject(newProject('Untitled'))}>
          Blank project
        </Button>
        <ThemeMenu />
      </header>
      <main className={styles.scroller}>
        <div className={styles.column}>
          <div className={styles.intro}>
            <h1>Turn the data you have into the data you need</h1>
            <p>
              Map Excel, CSV, JSON and XML without code. A value that does not fit shows at once, with its
              fix.
            </p>
          </div>
          <div className={styles.ways}>
            <WayIn title="Paste a sample" picture={SAMPLE_PICTURE} onClick={startFromSample}>
              Or drop a file here. Typeloom works out its keys, and you drag them into place.
            </WayIn>
            <WayIn title="Map by example" picture={EXAMPLE_PICTURE} onClick={() => openDialog('example')}>
              Paste an input and the output you want. Typeloom builds the flow between them.
            </WayIn>
          </div>
          <RecentProjects />
          <ExampleList />
          <p className={styles.promise}>
            <Lock aria-hidden />
            No account and no upload. Your projects stay in this browser.
          </p>
        </div>
      </main>
    </div>
  );
}
