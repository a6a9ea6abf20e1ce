import { lazy, type ComponentType, type LazyExoticComponent } from 'react';

/** `React.lazy` for a component that is not its module's default export. */
export const lazyPart = <Props>(
  load: () => Promise<ComponentType<Props>>,
): LazyExoticComponent<ComponentType<Props>> => lazy(async () => ({ default: await load() }));
