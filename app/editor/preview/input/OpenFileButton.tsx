import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Variable } from '../../../engine/project/model.ts';
import { chooseFiles, IconButton } from '../../ui/index.ts';
import { readInputFile } from './operations.ts';

export function OpenFileButton({
  variable,
  onOpen,
}: {
  variable: Variable;
  onOpen: (text: string) => void;
}): ReactNode {
  async function open(): Promise<void> {
    const [file] = await chooseFiles();
    const text = file && (await readInputFile(file, variable));
    if (text !== undefined) onOpen(text);
  }
  return <IconButton size="sm" icon={FolderOpen} label="Try a file" onClick={open} />;
}
