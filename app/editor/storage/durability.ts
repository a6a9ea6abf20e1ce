// A browser may clear a site's storage when its disk runs short, unless it has agreed not to.
import { create } from 'zustand';

interface Durability {
  /** True once the browser has declined, or cannot be asked. */
  isRefused: boolean;
  /** True where the project that the user was last in is no longer stored, until they dismiss the notice of it. */
  hasLostProject: boolean;
}

export const useDurability = create<Durability>(() => ({ isRefused: false, hasLostProject: false }));

export const MAY_BE_CLEARED =
  'This browser has not agreed to keep projects for good, and may clear them if its disk runs short. Download those that matter.';

let hasAsked = false;

/** Some browsers put the question to the user, so it waits until there is something to keep. */
export async function askToKeepStorage(): Promise<void> {
  if (hasAsked) return;
  hasAsked = true;
  // A page that is served over plain HTTP from another machine has no `navigator.storage`.
  const isKept = await navigator.storage?.persist().catch(() => false);
  useDurability.setState({ isRefused: !isKept });
}
