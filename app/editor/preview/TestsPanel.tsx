import type { ReactNode } from 'react';
import { EmptyState } from '../ui/index.ts';

export const TestsPanel = (): ReactNode => <EmptyState title="Tests" />;
