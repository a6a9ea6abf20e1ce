import { earlyPart } from '../ui/earlyPart.tsx';

/** The forms bring the value builder with them, and none shows until an action is selected. */
export const LazyActionInspector = earlyPart(
  async () => (await import('./ActionInspector.tsx')).ActionInspector,
);
