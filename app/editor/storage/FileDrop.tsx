import { useEffect, useState, type ReactNode } from 'react';
import { useEditor } from '../store/index.ts';
import { openProjectFile } from './files.ts';
import styles from './notices.module.css';

/** True for a drag of files that no panel has claimed with `preventDefault()`. */
const isUnclaimed = (event: DragEvent): boolean =>
  !event.defaultPrevented && (event.dataTransfer?.types.includes('Files') ?? false);

/** Opening a project would close a dialog, along with whatever was typed in it. */
const canOpen = (): boolean =>
  useEditor.getState().dialog === 'projects' || !document.querySelector('[data-modal]');

/** Opens a project file that is dropped anywhere. Left to itself, the browser would leave the editor to show it. */
export function FileDrop(): ReactNode {
  const [isOver, setIsOver] = useState(false);

  useEffect(() => {
    function hover(event: DragEvent): void {
      setIsOver(isUnclaimed(event) && canOpen());
      if (isUnclaimed(event)) event.preventDefault();
    }

    function drop(event: DragEvent): void {
      if (!isUnclaimed(event)) return;
      event.preventDefault();
      const file = event.dataTransfer?.files[0];
      if (file && canOpen()) void openProjectFile(file);
    }

    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('dragover', hover, { signal });
    window.addEventListener('drop', drop, { signal });
    for (const ending of ['dragleave', 'drop'])
      window.addEventListener(ending, () => setIsOver(false), { signal, capture: true });
    return () => listening.abort();
  }, []);

  return (
    isOver && (
      <div className={styles.drop}>
        <span>Drop a project file to open it</span>
      </div>
    )
  );
}
