import type { ReactNode } from 'react';
import { EmptyState } from '../ui/index.ts';

export const MapperView = (): ReactNode => <EmptyState title="Field mapper" />;
