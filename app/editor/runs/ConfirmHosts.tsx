import type { ReactNode } from 'react';
import { Button, Dialog } from '../ui/index.ts';
import styles from './ConfirmHosts.module.css';
import { useHostsQuestion } from './relay.ts';

/** The question that `openRelay` puts, while there is one. */
export function ConfirmHosts(): ReactNode {
  const { question } = useHostsQuestion();
  if (!question) return null;
  const { hosts, answer } = question;
  const footer = (
    <>
      <Button onClick={() => answer(false)}>Cancel</Button>
      <Button variant="primary" onClick={() => answer(true)}>
        Allow and send
      </Button>
    </>
  );
  return (
    <Dialog title="Send requests from this computer?" size="sm" footer={footer} onClose={() => answer(false)}>
      <p>This project wants to call:</p>
      <ul className={styles.hosts}>
        {hosts.map((host, index) => (
          <li key={index}>{host}</li>
        ))}
      </ul>
      <p className={styles.help}>
        The requests can carry your data, and can reach your own network. Allow only addresses that you know.
        You are asked once for each.
      </p>
    </Dialog>
  );
}
