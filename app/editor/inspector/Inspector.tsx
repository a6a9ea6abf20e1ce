import type { ReactNode } from 'react';
import { EmptyState } from '../ui/index.ts';

export const Inspector = (): ReactNode => <EmptyState title="Inspector" />;
