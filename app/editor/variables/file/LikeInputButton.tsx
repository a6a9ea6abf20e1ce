import { CopyPlus } from 'lucide-react';
import { Suspense, useState, type ReactNode } from 'react';
import { Button, lazyPart } from '../../ui/index.ts';

export const LikeInputDialog = lazyPart(async () => (await import('./LikeInputDialog.tsx')).LikeInputDialog);

export function LikeInputButton(): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button icon={CopyPlus} onClick={() => setIsOpen(true)}>
        Make the output like the input
      </Button>
      <Suspense>{isOpen && <LikeInputDialog onClose={() => setIsOpen(false)} />}</Suspense>
    </>
  );
}
