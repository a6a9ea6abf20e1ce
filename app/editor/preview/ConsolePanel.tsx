import type { ReactNode } from 'react';
import { EmptyState } from '../ui/index.ts';

export const ConsolePanel = (): ReactNode => <EmptyState title="Console" />;
