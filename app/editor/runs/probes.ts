// The candidate expressions that components want results for. All that are wanted at one moment share a run.
import { create } from 'zustand';
import type { Probe, ProbeResult } from '../../authoring/trace/index.ts';
import { currentResult, liveResult, type Result, usePreview } from './state.ts';
import { ask } from './worker/client.ts';

type Results = ReadonlyMap<string, ProbeResult | undefined>;

const GATHER_MS = 20;

/** By `probeKey`. */
export const useProbeResults = create<Results>(() => new Map());

export const probeKey = ({ at, text }: Probe): string => JSON.stringify([at, text]);

const wishes = new Set<readonly Probe[]>();
/** The result that the stored answers belong to. */
let answered: Result | undefined;
let asking = new AbortController();
let timer: ReturnType<typeof setTimeout> | undefined;

async function askForMissing(): Promise<void> {
  const result = currentResult();
  if (!result) return;
  const known: Results = answered === result ? useProbeResults.getState() : new Map();
  const wanted = new Map([...wishes].flat().map((probe) => [probeKey(probe), probe]));
  const missing = [...wanted].filter(([key]) => !known.has(key));
  if (missing.length === 0) return;

  asking.abort();
  asking = new AbortController();
  const job = { setup: result.setup, seconds: result.seconds, signal: asking.signal };
  const probes = missing.map(([, probe]) => probe);
  const outcome = await ask('probes', job, probes, result.shown.step?.number);
  if (outcome.kind === 'cancelled') return;
  const answers = outcome.kind === 'done' ? outcome.result : [];
  answered = result;
  useProbeResults.setState(
    new Map([...known, ...missing.map(([key], index) => [key, answers[index]] as const)]),
    true,
  );
}

function askSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(() => void askForMissing(), GATHER_MS);
}

/** Keeps these probes answered until the returned function is called. */
export function wantProbes(probes: readonly Probe[]): () => void {
  wishes.add(probes);
  askSoon();
  return () => wishes.delete(probes);
}

usePreview.subscribe((state, before) => {
  if (!liveResult(state) || wishes.size === 0) {
    answered = undefined;
    if (useProbeResults.getState().size > 0) useProbeResults.setState(new Map(), true);
  }
  if (currentResult(state) === currentResult(before)) return;
  asking.abort();
  askSoon();
});
