import type { ReactNode } from 'react';
import { ProjectList, useStoredProjects } from '../storage/index.ts';
import { openDialog } from '../store/index.ts';
import { Alert, Button } from '../ui/index.ts';
import styles from './Welcome.module.css';

const RECENT_COUNT = 4;

/** Nothing on a first visit. */
export function RecentProjects(): ReactNode {
  const listing = useStoredProjects();
  if (listing?.fault) {
    return (
      <Alert tone="warning" title="Projects cannot be kept in this browser">
        {listing.fault} You can still work, and download your project as a file.
      </Alert>
    );
  }
  if (!listing || listing.projects.length + listing.deleted.length === 0) return null;
  return (
    <section aria-label="Recent projects" className={styles.section}>
      <div className={styles.sectionHeading}>
        <h2>Recent projects</h2>
        <Button size="sm" variant="ghost" onClick={() => openDialog('projects')}>
          All projects
        </Button>
      </div>
      {listing.projects.length > 0 && (
        <ProjectList label="Projects" projects={listing.projects.slice(0, RECENT_COUNT)} />
      )}
    </section>
  );
}
