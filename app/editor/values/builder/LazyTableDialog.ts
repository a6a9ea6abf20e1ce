import { lazyPart } from '../../ui/index.ts';

export const LazyTableDialog = lazyPart(async () => (await import('./TableDialog.tsx')).TableDialog);
