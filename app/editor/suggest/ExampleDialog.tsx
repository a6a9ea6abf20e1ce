import type { ReactNode } from 'react';
import { Dialog } from '../ui/index.ts';

export const ExampleDialog = ({ onClose }: { onClose: () => void }): ReactNode => (
  <Dialog title="Map by example" onClose={onClose}>
    {null}
  </Dialog>
);
