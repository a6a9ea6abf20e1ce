import { FolderOpen } from 'lucide-react';
import { useRef, type ComponentProps, type ReactNode } from 'react';
import { Button } from '../ui/index.ts';

interface FileButtonProps extends Omit<ComponentProps<typeof Button>, 'onClick'> {
  /** The input that the files are for. */
  inputName: string;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
}

export function FileButton({ inputName, multiple, onFiles, ...rest }: FileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <input
        ref={input}
        type="file"
        hidden
        aria-label={inputName}
        multiple={multiple}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Otherwise choosing the same file again, once it has been mended, would be no change.
          target.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
      <Button icon={FolderOpen} onClick={() => input.current?.click()} {...rest} />
    </>
  );
}
