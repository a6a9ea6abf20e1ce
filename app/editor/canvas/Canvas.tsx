import type { ReactNode } from 'react';
import { EmptyState } from '../ui/index.ts';

export const Canvas = (): ReactNode => <EmptyState title="Actions" />;
