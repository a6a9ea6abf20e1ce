import { useEffect, useRef, useState } from 'react';
import type { SendResult } from '../../../authoring/trace/index.ts';
import { messageOf } from '../../../engine/json/index.ts';
import type { RequestAction } from '../../../engine/project/index.ts';
import { ask, currentSetup, ON_DEMAND_SECONDS, openRelay } from '../../runs/index.ts';
import { useSecrets } from './secrets.ts';

export interface Sending {
  isBusy: boolean;
  result: SendResult | undefined;
  send: () => Promise<void>;
  /** Stops waiting, and drops the result. */
  clear: () => void;
}

export const MAX_TIMEOUT_SECONDS = 3600;

export function useSend(at: string, { timeoutSeconds = 0 }: RequestAction): Sending {
  const [state, setState] = useState<Pick<Sending, 'isBusy' | 'result'>>({
    isBusy: false,
    result: undefined,
  });
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const finish = (result?: SendResult): void => setState({ isBusy: false, result });

  async function send(): Promise<void> {
    running.current = new AbortController();
    const { signal } = running.current;
    setState({ isBusy: true, result: undefined });
    const seconds = ON_DEMAND_SECONDS + Math.min(timeoutSeconds, MAX_TIMEOUT_SECONDS);
    const way = await openRelay().catch((error: unknown) => ({ fault: messageOf(error) }));
    if (signal.aborted) return;
    if (way === 'declined') return finish();
    if ('fault' in way) return finish({ kind: 'fault', message: way.fault });
    const job = { setup: currentSetup(), signal, seconds };
    const outcome = await ask('send', job, at, useSecrets.getState(), way.relay);
    if (signal.aborted) return;
    if (outcome.kind === 'done') return finish(outcome.result);
    if (outcome.kind === 'cancelled') return finish();
    const message = outcome.kind === 'crashed' ? outcome.message : `The run took over ${seconds} seconds.`;
    finish({ kind: 'fault', message });
  }

  function clear(): void {
    running.current?.abort();
    finish();
  }

  return { ...state, send, clear };
}
