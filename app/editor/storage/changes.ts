// Tells this tab and the others that a stored project has changed.

type Listener = (change: { id: string; isFromOtherTab: boolean }) => void;

const listeners = new Set<Listener>();
const channel = new BroadcastChannel('typeloom.projects');

channel.addEventListener('message', ({ data: id }: MessageEvent<string>) => {
  for (const listener of listeners) listener({ id, isFromOtherTab: true });
});

export function announceChange(id: string): void {
  channel.postMessage(id);
  for (const listener of listeners) listener({ id, isFromOtherTab: false });
}

/** Returns a function that stops listening. */
export function onStoredChange(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
