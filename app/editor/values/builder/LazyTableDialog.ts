import { lazyPart } from '../../shell/lazyPart.ts';

export const LazyTableDialog = lazyPart(async () => (await import('./TableDialog.tsx')).TableDialog);
