import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/index.ts';

export const RunButton = (): ReactNode => (
  <Button variant="primary" icon={Play}>
    Run
  </Button>
);
