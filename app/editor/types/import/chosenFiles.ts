// Files from a chooser or a drop, each with its path inside the folder that it came with.
import { type ChosenFile, mayHoldSchemas } from '../../../authoring/import/index.ts';
import { refuseLargeDocument } from '../../../engine/json/index.ts';

async function contentOf(file: File, path: string): Promise<ChosenFile> {
  refuseLargeDocument(file.size);
  return { path, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** A file that was chosen by itself counts whatever its name. */
export const readChosen = (files: readonly File[]): Promise<ChosenFile[]> =>
  Promise.all(
    files
      .filter(({ webkitRelativePath: path }) => path === '' || mayHoldSchemas(path))
      .map((file) => contentOf(file, file.webkitRelativePath || file.name)),
  );

async function filesUnder(entry: FileSystemEntry): Promise<ChosenFile[]> {
  const path = entry.fullPath.slice(1);
  if (entry.isFile) {
    if (!mayHoldSchemas(path)) return [];
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [await contentOf(file, path)];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: ChosenFile[] = [];
  // A folder's entries come in batches, until one is empty.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(filesUnder))).flat());
  }
}

/** Call it during the drop event, after which the browser empties `dropped`. */
export async function readDropped(dropped: DataTransfer): Promise<ChosenFile[]> {
  const entries = [...dropped.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return readChosen([...dropped.files]);
  return (await Promise.all(entries.map(filesUnder))).flat();
}
