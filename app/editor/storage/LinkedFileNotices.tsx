import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useEditor } from '../store/index.ts';
import { Button } from '../ui/index.ts';
import { Banner } from './Banner.tsx';
import { downloadProject } from './files.ts';
import { openStored } from './library.ts';
import { linkedFile, openLinkedFile, restoreLinkedFile, useLinkedFile } from './linkedFile.ts';

/** What the user must know of the file that `typeloom edit` was started on. */
export function LinkedFileNotices(): ReactNode {
  const { synced, unwritten, fault, isDeleted, copy } = useLinkedFile();
  const projectId = useEditor((state) => state.projectId);
  const file = linkedFile();
  if (!file) return null;

  const download = unwritten && (
    <Button size="sm" variant="primary" icon={Download} onClick={() => downloadProject(unwritten)}>
      Download the project
    </Button>
  );
  const restore = (
    <Button size="sm" onClick={restoreLinkedFile}>
      Save it again
    </Button>
  );
  const reopen = synced && (
    <Button size="sm" onClick={openLinkedFile}>
      Open {file.name}
    </Button>
  );
  const copyActions = copy && (
    <>
      {projectId === copy.id ? (
        reopen
      ) : (
        <Button size="sm" onClick={() => openStored(copy.id)}>
          Open my version
        </Button>
      )}
      <Button size="sm" variant="ghost" onClick={() => useLinkedFile.setState({ copy: undefined })}>
        Dismiss
      </Button>
    </>
  );
  return (
    <>
      {fault !== undefined && (
        <Banner tone="danger" title={`Edits are not being saved to ${file.name}.`} actions={download}>
          {fault}
        </Banner>
      )}
      {isDeleted && (
        <Banner tone="danger" title={`${file.name} is no longer on disk.`} actions={restore}>
          Edits are not saved until it is back.
        </Banner>
      )}
      {copy && (
        <Banner
          tone="warning"
          title={`${file.name} was changed on disk while you edited it.`}
          actions={copyActions}
        >
          The file was left as it is. Your version is kept in this browser, as “{copy.name}”.
        </Banner>
      )}
      {projectId === undefined && (
        <Banner tone="neutral" title={`The editor was started on ${file.name}.`} actions={reopen}>
          Other projects are kept in this browser.
        </Banner>
      )}
    </>
  );
}
