import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { countSamples, withoutSamples } from '../../engine/export/index.ts';
import { counted } from '../../engine/json/index.ts';
import { downloadProject } from '../storage/index.ts';
import { useProject } from '../store/index.ts';
import { Alert, Button, Checkbox, Dialog } from '../ui/index.ts';
import styles from './export.module.css';

export function ProjectDialog({ onClose }: { onClose: () => void }): ReactNode {
  const project = useProject();
  const [leavesOut, setLeavesOut] = useState(false);
  const { samples, tests, replies } = countSamples(project);
  const held = [
    samples > 0 && counted(samples, 'sample'),
    tests > 0 && counted(tests, 'saved test'),
    replies > 0 && counted(replies, 'sample reply', 'sample replies'),
  ].filter((words) => words !== false);
  const save = (): void => void downloadProject(leavesOut ? withoutSamples(project) : project);
  const footer = (
    <Button variant="primary" icon={Download} onClick={save}>
      Download the project
    </Button>
  );
  return (
    <Dialog
      title="Share the project"
      description="A file that somebody else can open in Typeloom and change."
      footer={footer}
      onClose={onClose}
    >
      <div className={styles.content}>
        {held.length === 0 ? (
          <p>The project holds no samples, saved tests or sample replies.</p>
        ) : (
          <>
            <Alert tone="warning" title={`The project holds ${new Intl.ListFormat('en').format(held)}`}>
              Whoever gets the file can read that data.
            </Alert>
            <Checkbox
              label="Leave the sample values out"
              help="Tests and sample replies go too. The names and types of keys stay, so the flows run as before. Your own project keeps everything."
              checked={leavesOut}
              onChange={setLeavesOut}
            />
          </>
        )}
        <p className={styles.note}>
          Secrets are never in a project. Values that you typed into actions, defaults and lookup tables
          always are.
        </p>
      </div>
    </Dialog>
  );
}
