import { lazyPart } from '../../ui/lazyPart.ts';

export const LazyTableDialog = lazyPart(async () => (await import('./TableDialog.tsx')).TableDialog);
