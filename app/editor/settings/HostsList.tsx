import { Globe, Plus, X } from 'lucide-react';
import { useState, type FormEvent, type ReactNode } from 'react';
import { hostEntryOf } from '../../authoring/edits/index.ts';
import { editAt, useProject } from '../store/index.ts';
import { Button, Field, IconButton, TextField } from '../ui/index.ts';
import styles from './settings.module.css';

export function HostsList(): ReactNode {
  const { hosts = [] } = useProject();
  const [typed, setTyped] = useState('');
  const [fault, setFault] = useState<string>();

  function add(event: FormEvent): void {
    event.preventDefault();
    const host = hostEntryOf(typed);
    if (host === undefined) return setFault('Type one host, such as api.example.com or 127.0.0.1:8080.');
    if (hosts.includes(host)) return setFault(`${host} is already in the list.`);
    editAt('Allow host', '/hosts', [...hosts, host]);
    setTyped('');
  }

  function type(text: string): void {
    setTyped(text);
    setFault(undefined);
  }

  function remove(index: number): void {
    editAt('Remove host', '/hosts', hosts.length > 1 ? hosts.toSpliced(index, 1) : undefined);
  }

  return (
    <>
      <p className={styles.intro}>
        An HTTP request action can reach only the hosts listed here, so a project never sends your data
        somewhere you have not seen.
      </p>
      <form onSubmit={add}>
        <Field
          label="Host"
          help="A name such as api.example.com. You can paste a whole address."
          error={fault}
        >
          <div className={styles.adding}>
            <TextField code placeholder="api.example.com" value={typed} onChange={type} />
            <Button type="submit" icon={Plus}>
              Allow
            </Button>
          </div>
        </Field>
      </form>
      <ul aria-label="Allowed hosts">
        {hosts.map((host, index) => (
          <li key={index} className={styles.host}>
            <Globe aria-hidden />
            <code className="truncate">{host}</code>
            <IconButton size="sm" icon={X} label={`Remove ${host}`} onClick={() => remove(index)} />
          </li>
        ))}
      </ul>
      {hosts.length === 0 && (
        <p className={styles.help}>No host is allowed yet, so no request can be sent.</p>
      )}
    </>
  );
}
