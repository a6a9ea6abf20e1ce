import type { ReactNode } from 'react';
import { unlistedHostOf } from '../../../authoring/edits/index.ts';
import { useLiveValue } from '../../runs/index.ts';
import { useProject } from '../../store/index.ts';
import { Alert, Button } from '../../ui/index.ts';
import { allowHost } from './edits.ts';
import styles from './request.module.css';

export function AllowButton({ host, onAllowed }: { host: string; onAllowed?: () => void }): ReactNode {
  function allow(): void {
    allowHost(host);
    onAllowed?.();
  }
  return (
    <Button size="sm" className={styles.allow} onClick={allow}>
      <span className="truncate">Allow {host}</span>
    </Button>
  );
}

/** Offers to allow the host of the URL at a pointer, as its text or its value on the sample shows it. */
export function HostNotice({ at, url }: { at: string; url: string }): ReactNode {
  const { hosts = [] } = useProject();
  const live = useLiveValue(at);
  const host = unlistedHostOf(url, hosts) ?? unlistedHostOf(live?.text ?? '', hosts);
  return (
    host && (
      <Alert tone="warning" actions={<AllowButton host={host} />}>
        This project may not call {host} yet.
      </Alert>
    )
  );
}
