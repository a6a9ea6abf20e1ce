/** How long the browser is given to start reading a download. */
const DOWNLOAD_GRACE_MS = 60_000;

/** Signs that a file name cannot hold become `_`. */
export const safeFileName = (name: string): string => name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_');

export const withoutExtension = (name: string): string => name.replace(/(?<=.)\.\w+$/, '');

/** Saves content to the user's downloads. */
export function download(fileName: string, content: BlobPart, mediaType = 'application/json'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: mediaType }));
  link.download = safeFileName(fileName);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
}

/** Shows the browser's file chooser, and gives no files where it is cancelled. Call it from a click or a key press. */
export function chooseFiles(options: { accept?: string; multiple?: boolean } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', hidden: true }, options);
  // An input that is not in the page can be collected while its chooser is still open.
  document.body.append(input);
  return new Promise((resolve) => {
    const finish = (): void => {
      input.remove();
      resolve(Array.from(input.files ?? []));
    };
    input.addEventListener('change', finish);
    input.addEventListener('cancel', finish);
    input.click();
  });
}
