import type { ReactNode } from 'react';
import { EmptyState } from '../ui/index.ts';

export const ApiPage = (): ReactNode => <EmptyState title="API" />;
