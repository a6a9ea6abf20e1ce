import { Check, Copy } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Button, IconButton } from './Button.tsx';
import { toast } from './toast.ts';

interface CopyButtonProps {
  /** A function is called only on a click, for text that is costly to make. */
  text: string | (() => string);
  label?: string;
  /** Shows the label beside the icon. */
  showLabel?: boolean;
  size?: 'sm' | 'md';
  disabled?: boolean;
}

const CONFIRMATION_MS = 1500;

export function CopyButton({
  text,
  label = 'Copy',
  showLabel,
  size = 'sm',
  disabled,
}: CopyButtonProps): ReactNode {
  const [isCopied, setIsCopied] = useState(false);

  useEffect(() => {
    if (!isCopied) return undefined;
    const timer = setTimeout(() => setIsCopied(false), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [isCopied]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(typeof text === 'string' ? text : text());
      setIsCopied(true);
    } catch {
      toast('The browser did not allow copying. Select the text and copy it by hand.', { tone: 'warning' });
    }
  }

  const button = { icon: isCopied ? Check : Copy, size, disabled, onClick: copy };
  return (
    <>
      {showLabel ? <Button {...button}>{label}</Button> : <IconButton {...button} label={label} />}
      {isCopied && (
        <span role="status" className="visually-hidden">
          Copied
        </span>
      )}
    </>
  );
}
