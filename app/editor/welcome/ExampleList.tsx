import { ArrowRight } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Alert } from '../ui/index.ts';
import { fetchExamples, openExample, type ExampleProject } from './examples.ts';
import styles from './Welcome.module.css';

export function ExampleList(): ReactNode {
  const [examples, setExamples] = useState<readonly ExampleProject[] | 'failed'>([]);
  useEffect(() => {
    fetchExamples().then(setExamples, () => setExamples('failed'));
  }, []);
  return (
    <section aria-label="Examples" className={styles.section}>
      <div className={styles.sectionHeading}>
        <h2>Open an example</h2>
      </div>
      {examples === 'failed' ? (
        <Alert tone="warning">The examples could not be loaded. Reload the page to try again.</Alert>
      ) : (
        <ul className={styles.examples}>
          {examples.map((example) => (
            <li key={example.file}>
              <button type="button" className={styles.example} onClick={() => openExample(example)}>
                <strong>
                  {example.title}
                  <ArrowRight aria-hidden />
                </strong>
                <span>{example.description}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
