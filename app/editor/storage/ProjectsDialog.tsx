import { FolderOpen, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { newProject } from '../../engine/project/index.ts';
import { openProject } from '../store/index.ts';
import { Alert, Button, Dialog, EmptyState, SearchField } from '../ui/index.ts';
import type { StoredProject } from './database.ts';
import { chooseProjectFile } from './files.ts';
import { DAYS_KEPT_AFTER_DELETION } from './library.ts';
import { ProjectList } from './ProjectList.tsx';
import styles from './ProjectList.module.css';
import { useStoredProjects } from './useStoredProjects.ts';

export function ProjectsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const listing = useStoredProjects();
  const [search, setSearch] = useState('');
  const matches = ({ name }: StoredProject): boolean =>
    name.toLowerCase().includes(search.trim().toLowerCase());
  const projects = listing?.projects.filter(matches) ?? [];
  const deleted = listing?.deleted.filter(matches) ?? [];
  const footer = (
    <>
      <Button icon={FolderOpen} onClick={chooseProjectFile}>
        Open a file
      </Button>
      <Button icon={Plus} onClick={() => openProject(newProject('Untitled'))}>
        New project
      </Button>
    </>
  );
  return (
    <Dialog
      title="Projects"
      description="Kept in this browser only. Download a project to back it up or to share it."
      footer={footer}
      onClose={onClose}
    >
      <SearchField label="Search projects" value={search} onChange={setSearch} />
      {listing?.fault && <Alert tone="danger">{listing.fault}</Alert>}
      {projects.length > 0 && <ProjectList label="Projects" projects={projects} />}
      {listing && !listing.fault && projects.length === 0 && (
        <EmptyState icon={FolderOpen} title={search ? 'No project has that name' : 'No projects yet'}>
          Start a new project, or open a project file.
        </EmptyState>
      )}
      {deleted.length > 0 && (
        <>
          <div>
            <h3>Recently deleted</h3>
            <p className={styles.note}>
              These are erased {DAYS_KEPT_AFTER_DELETION} days after you delete them.
            </p>
          </div>
          <ProjectList label="Recently deleted" projects={deleted} />
        </>
      )}
    </Dialog>
  );
}
