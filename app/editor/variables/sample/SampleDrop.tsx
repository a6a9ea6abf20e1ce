import { FileDown } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import styles from './sample.module.css';

interface FileDropProps {
  onFiles: (files: File[], event: DragEvent) => void;
  hint?: string;
}

/** Takes files dropped anywhere in the window, so that a near miss cannot open the file in place of the editor. */
export function SampleDrop({
  onFiles,
  hint = 'Drop the file to add it as a sample',
}: FileDropProps): ReactNode {
  const [isOver, setIsOver] = useState(false);
  const take = useEffectEvent(onFiles);

  useEffect(() => {
    const listeners = new AbortController();
    function hear(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      setIsOver(event.type !== 'drop' && (event.type !== 'dragleave' || event.relatedTarget !== null));
      if (event.type === 'drop') take([...event.dataTransfer.files], event);
    }
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, hear, { capture: true, signal: listeners.signal });
    return () => listeners.abort();
  }, []);

  return (
    isOver && (
      <div className={styles.drop}>
        <FileDown aria-hidden />
        {hint}
      </div>
    )
  );
}
