import clsx from 'clsx';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useEditor } from '../store/index.ts';
import { Button, TONE_ICONS, toneClass, type Tone } from '../ui/index.ts';
import { downloadProject } from './files.ts';
import { openStored } from './library.ts';
import styles from './notices.module.css';
import { dismissFork, saveNow, useSaving, type ForkedProject } from './saving.ts';

interface BannerProps {
  tone: Tone;
  title: string;
  actions: ReactNode;
  children: ReactNode;
}

function Banner({ tone, title, actions, children }: BannerProps): ReactNode {
  const Icon = TONE_ICONS[tone];
  return (
    <div role="alert" className={clsx(styles.banner, toneClass(tone))}>
      <Icon aria-hidden />
      <p>
        <strong>{title}</strong> {children}
      </p>
      {actions}
    </div>
  );
}

function FailedSave({ id, cause }: { id: string; cause: string }): ReactNode {
  const project = useSaving(({ unsaved }) => unsaved.findLast((work) => work.id === id)?.project);
  if (!project) return null;
  const actions = (
    <>
      <Button size="sm" variant="primary" icon={Download} onClick={() => downloadProject(project)}>
        Download the project
      </Button>
      <Button size="sm" onClick={saveNow}>
        Try again
      </Button>
    </>
  );
  return (
    <Banner tone="danger" title={`“${project.name}” is not saved.`} actions={actions}>
      {cause} Download it before you close this tab.
    </Banner>
  );
}

function ForkNotice({ fork: { original, copy } }: { fork: ForkedProject }): ReactNode {
  const other = useEditor(({ projectId }) => (projectId === original.id ? copy : original));
  const actions = (
    <>
      <Button size="sm" onClick={() => openStored(other.id)}>
        Open the other version
      </Button>
      <Button size="sm" variant="ghost" onClick={dismissFork}>
        Dismiss
      </Button>
    </>
  );
  return (
    <Banner
      tone="warning"
      title={`“${original.project.name}” was changed in two tabs at once.`}
      actions={actions}
    >
      Both versions are kept. This tab’s is now called “{copy.project.name}”.
    </Banner>
  );
}

/** Bars across the top of every screen, for work that is not saved or not where the user expects it. */
export function StorageNotices(): ReactNode {
  const failures = useSaving((state) => state.failures);
  const fork = useSaving((state) => state.fork);
  return (
    <>
      {Array.from(failures, ([id, cause]) => (
        <FailedSave key={id} id={id} cause={cause} />
      ))}
      {fork && <ForkNotice fork={fork} />}
    </>
  );
}
