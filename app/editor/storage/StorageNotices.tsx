import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useEditor } from '../store/index.ts';
import { Button } from '../ui/index.ts';
import { Banner } from './Banner.tsx';
import { useDurability } from './durability.ts';
import { downloadProject } from './files.ts';
import { openStored } from './library.ts';
import { LinkedFileNotices } from './LinkedFileNotices.tsx';
import { dismissFork, saveNow, useSaving, type ForkedProject } from './saving.ts';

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

function LostProject(): ReactNode {
  const dismiss = (
    <Button size="sm" variant="ghost" onClick={() => useDurability.setState({ hasLostProject: false })}>
      Dismiss
    </Button>
  );
  return (
    <Banner
      tone="warning"
      title="The project that you last had open is no longer in this browser."
      actions={dismiss}
    >
      It was deleted, or the browser cleared its storage. If you downloaded it, open that file.
    </Banner>
  );
}

/** Bars across the top of every screen, for work that is not saved or not where the user expects it. */
export function StorageNotices(): ReactNode {
  const failures = useSaving((state) => state.failures);
  const fork = useSaving((state) => state.fork);
  const { hasLostProject } = useDurability();
  return (
    <>
      {Array.from(failures, ([id, cause]) => (
        <FailedSave key={id} id={id} cause={cause} />
      ))}
      {fork && <ForkNotice fork={fork} />}
      {hasLostProject && <LostProject />}
      <LinkedFileNotices />
    </>
  );
}
