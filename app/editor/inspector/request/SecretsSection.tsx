import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { addSecret, namesDeclaredIn } from '../../../authoring/edits/index.ts';
import { freeName, nameFault } from '../../../engine/json/index.ts';
import { FormSection } from '../../mapper/index.ts';
import { editFlow, useFlow, useProject } from '../../store/index.ts';
import { Button } from '../../ui/index.ts';
import { NameDialog } from './NameDialog.tsx';
import styles from './request.module.css';
import { secretsOf } from './secrets.ts';

/** The flow's inputs that come from the environment, which is where a key or a password belongs. */
export function SecretsSection(): ReactNode {
  const project = useProject();
  const flow = useFlow();
  const [isAdding, setIsAdding] = useState(false);
  const names = secretsOf(flow);
  const isTaken = (name: string): boolean => namesDeclaredIn(flow).has(name);
  const addButton = (
    <Button size="sm" variant="ghost" icon={Plus} onClick={() => setIsAdding(true)}>
      Add secret
    </Button>
  );
  return (
    <FormSection title="Secrets" actions={addButton}>
      {names.length > 0 && (
        <p className={styles.help}>
          Pick <code>{names.join(', ')}</code> in any value above. Send asks for what a secret holds.
        </p>
      )}
      {isAdding && (
        <NameDialog
          title="Add a secret"
          description="For an API key or a password. It is an input that you use like any other, but its value is never stored in the project."
          initial={freeName('apiKey', isTaken)}
          action="Add the secret"
          faultOf={(name) => (isTaken(name) ? `The name ${name} is already in use.` : nameFault(name))}
          onName={(name) => editFlow('Add secret', (edited) => addSecret(project, edited, name))}
          onClose={() => setIsAdding(false)}
        />
      )}
    </FormSection>
  );
}
