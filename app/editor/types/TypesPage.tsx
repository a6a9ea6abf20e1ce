import type { ReactNode } from 'react';
import { EmptyState } from '../ui/index.ts';

export const TypesPage = (): ReactNode => <EmptyState title="Types" />;
