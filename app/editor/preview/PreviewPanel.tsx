import type { ReactNode } from 'react';
import { EmptyState } from '../ui/index.ts';

export const PreviewPanel = (): ReactNode => <EmptyState title="Preview" />;
