// Runs the conversions that wait, one at a time. Whatever takes a conversion out of its `running` stage ends its run.
import type { Converter } from '../../engine/export/index.ts';
import type { Relay } from '../../engine/http/index.ts';
import { messageOf } from '../../engine/json/index.ts';
import { cancel, formatOf, missingInputs, setsAside, setStage, useBatch } from './batch.ts';
import type { Conversion, Stage } from './conversion.ts';
import { WorkerClient } from './worker/client.ts';
import type { Order, Outcome, Progress } from './worker/protocol.ts';

/** What differs between the editor and a converter page. */
export interface Venue {
  isAuthor: boolean;
  startWorker: () => Worker;
  /** Asked before a run that may send requests. Without it, the browser sends them itself. */
  openRelay?: () => Promise<{ relay?: Relay } | 'declined'>;
}

async function endOf(
  { id, file, corrections, stage }: Conversion,
  converter: Converter,
  venue: Venue,
  client: WorkerClient,
  signal: AbortSignal,
): Promise<Stage> {
  const batch = useBatch.getState();
  const { isAuthor } = venue;
  const { given } = batch;
  let order: Order = {
    converter,
    isAuthor,
    file,
    given,
    corrections,
    format: formatOf(batch),
    setsAside: setsAside(batch),
  };
  let outcome: Outcome | undefined = stage.kind === 'waiting' ? stage.earlier : undefined;
  let isSaved = false;
  if (!outcome) {
    const way = converter.hosts && (await venue.openRelay?.());
    if (way === 'declined') {
      if (!signal.aborted) cancel();
      return { kind: 'held', reason: 'Cancelled' };
    }
    const onProgress = (progress: Progress): void => setStage(id, { kind: 'running', progress });
    outcome = await client.ask('convert', { ...order, ...way }, { signal, onProgress });
    isSaved = true;
  }
  while (outcome.output && (!isSaved || order.format !== formatOf(useBatch.getState()))) {
    order = { ...order, format: formatOf(useBatch.getState()) };
    outcome = { ...outcome, ...(await client.ask('save', { order, output: outcome.output }, { signal })) };
    isSaved = true;
  }
  return { kind: 'ended', outcome, format: order.format, corrected: new Set() };
}

/** Works through the batch for as long as the page lives. */
export function startQueue(venue: Venue): void {
  const client = new WorkerClient(venue.startWorker);
  let running: { id: number; stopper: AbortController } | undefined;

  async function run(conversion: Conversion, converter: Converter): Promise<void> {
    const stopper = new AbortController();
    const { signal } = stopper;
    setStage(conversion.id, { kind: 'running' });
    running = { id: conversion.id, stopper };
    const stage = await endOf(conversion, converter, venue, client, signal).catch(
      (error: unknown): Stage => ({ kind: 'held', reason: `It could not be run. ${messageOf(error)}` }),
    );
    if (signal.aborted) return;
    running = undefined;
    setStage(conversion.id, stage);
  }

  function startNext(): void {
    if (running) return;
    const batch = useBatch.getState();
    const next = batch.conversions.find(({ stage }) => stage.kind === 'waiting');
    if (next && batch.converter && missingInputs(batch).length === 0) void run(next, batch.converter);
    else client.stop();
  }

  useBatch.subscribe(({ conversions }) => {
    if (running && !conversions.some(({ id, stage }) => id === running?.id && stage.kind === 'running')) {
      running.stopper.abort();
      running = undefined;
    }
    // A change may take several steps, and the next run must see them all.
    queueMicrotask(startNext);
  });
}
