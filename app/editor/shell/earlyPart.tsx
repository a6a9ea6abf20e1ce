import { useEffect, type ComponentType, type ReactNode } from 'react';
import { create } from 'zustand';

const SIGNS_OF_A_USER = ['pointermove', 'pointerdown', 'keydown', 'dragenter'];

interface Loading<Props> {
  Loaded?: ComponentType<Props>;
  failure?: unknown;
}

/**
 * Like `lazyPart`, for what is not on the screen at first but is soon wanted. Its code is fetched at the next sign
 * of a user, so that it is there by the time that they ask for it. `load` resolves once it can be shown.
 */
export function earlyPart<Props extends object>(
  importPart: () => Promise<ComponentType<Props>>,
  placeholder: ReactNode = null,
): ComponentType<Props> & { load: () => Promise<void> } {
  const useLoading = create<Loading<Props>>(() => ({}));
  let loading: Promise<void> | undefined;
  const load = (): Promise<void> =>
    (loading ??= importPart().then(
      (Loaded) => useLoading.setState({ Loaded }),
      (failure: unknown) => useLoading.setState({ failure }),
    ));
  for (const sign of SIGNS_OF_A_USER) window.addEventListener(sign, load, { once: true });

  // Suspense would hold its fallback for a moment even where the code arrives at once.
  function Part(props: Props): ReactNode {
    const { Loaded, failure } = useLoading();
    useEffect(() => void load(), []);
    if (failure) throw failure;
    return Loaded ? <Loaded {...props} /> : placeholder;
  }
  return Object.assign(Part, { load });
}
