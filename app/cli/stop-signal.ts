const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Aborts at the first request to stop. A second finds no listener, and ends the process at once. */
export function stopSignal(): AbortSignal {
  const stopper = new AbortController();
  const hear = (): void => {
    for (const signal of STOP_SIGNALS) process.off(signal, hear);
    stopper.abort();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, hear);
  return stopper.signal;
}
