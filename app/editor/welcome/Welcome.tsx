import type { ReactNode } from 'react';
import { parseProject } from '../../engine/project/file.ts';
import { newProject } from '../../engine/project/model.ts';
import { openDialog, openProject } from '../store/index.ts';
import { Button, chooseFiles } from '../ui/index.ts';

async function openFile(): Promise<void> {
  const [file] = await chooseFiles();
  if (file) openProject(parseProject(await file.text()));
}

export const Welcome = (): ReactNode => (
  <main>
    <Button onClick={() => openProject(newProject('Untitled'))}>Blank project</Button>
    <Button onClick={() => openDialog('example')}>Map by example</Button>
    <Button onClick={openFile}>Open a file</Button>
  </main>
);
