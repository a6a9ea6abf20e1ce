import type { ReactNode } from 'react';
import { EmptyState } from '../ui/index.ts';

export const VariablesPanel = (): ReactNode => <EmptyState title="Variables" />;
