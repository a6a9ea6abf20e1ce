import { useEffect, type ComponentType, type ReactNode } from 'react';
import { create } from 'zustand';

const SIGNS_OF_A_USER = ['pointermove', 'pointerdown', 'keydown', 'dragenter'];

interface Loading {
  Loaded?: ComponentType;
  failure?: unknown;
}

/**
 * Like `lazyPart`, for what is not on the screen at first but is soon wanted. Its code is fetched at the next sign
 * of a user, so that it is there by the time that they ask for it. `load` resolves once it can be shown.
 */
export function earlyPart<Part extends (props: never) => ReactNode>(
  importPart: () => Promise<Part>,
  placeholder: ReactNode = null,
): Part & { load: () => Promise<void> } {
  const useLoading = create<Loading>(() => ({}));
  let loading: Promise<void> | undefined;
  const load = (): Promise<void> =>
    (loading ??= importPart().then(
      (part) => useLoading.setState({ Loaded: part as (props: never) => ReactNode as ComponentType }),
      (failure: unknown) => useLoading.setState({ failure }),
    ));
  for (const sign of SIGNS_OF_A_USER) window.addEventListener(sign, load, { once: true });

  // Suspense would hold its fallback for a moment even where the code arrives at once.
  function StandIn(props: object): ReactNode {
    const { Loaded, failure } = useLoading();
    useEffect(() => void load(), []);
    if (failure) throw failure;
    return Loaded ? <Loaded {...props} /> : placeholder;
  }
  // It passes its props on, so it has the part's own type, even where that is generic.
  return Object.assign(StandIn as (props: never) => ReactNode as Part, { load });
}
