// Takes messages, has them run, stores their outcomes and acknowledges them, until it is told to stop.
import { type ConsumerMessages, JetStreamApiCodes, JetStreamApiError, type JsMsg } from '@nats-io/jetstream';
import { Match } from '@nats-io/transport-node';
import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../engine/json/index.ts';
import { type Broker, SetupError } from './broker.ts';
import { type Publishing, publishOutcome } from './publish.ts';
import type { Runner } from './runner.ts';
import { Window } from './window.ts';

export interface WorkSettings {
  broker: Broker;
  runner: Runner;
  flowWaits: boolean;
  workId: string;
  log: (text: string) => void;
  /** Once it is aborted no message is taken, and those in hand are finished. */
  stop: AbortSignal;
}

/** How many messages ended in each way. Those that were left go to another worker. */
export type Tally = Record<'results' | 'rejects' | 'left', number>;

const FETCH_MS = 5000;
const FETCH_RETRY_MS = 500;
/** While stopping, an outcome that the broker has not taken for this long is left to another worker. */
const STOPPING_PATIENCE_MS = 10_000;
const REPEATED_WARNING_MS = 10_000;
/** The broker is told this often within its time for an acknowledgement that a message is still in hand. */
const SIGNS_PER_ACK_WAIT = 3;

class Work {
  readonly tally: Tally = { results: 0, rejects: 0, left: 0 };
  /** By sequence, with the latest delivery of each. */
  readonly #inHand = new Map<number, JsMsg>();
  readonly #window: Window;
  readonly #givingUp = new AbortController();
  readonly #publishing: Publishing;
  readonly #warnedAt = new Map<string, number>();
  #fetching: ConsumerMessages | undefined;
  #wake: (() => void) | undefined;

  constructor(private readonly settings: WorkSettings) {
    const { broker, workId, flowWaits, stop } = settings;
    this.#window = new Window(flowWaits);
    setMaxListeners(0, this.#givingUp.signal);
    this.#publishing = { broker, workId, warn: (text) => this.#warn(text), signal: this.#givingUp.signal };
    stop.addEventListener('abort', () => {
      void this.#fetching?.close();
      this.#wake?.();
      setTimeout(() => this.#givingUp.abort(), STOPPING_PATIENCE_MS).unref();
    });
  }

  async run(): Promise<void> {
    const { broker, stop } = this.settings;
    const signs = setInterval(() => this.#signInHand(), broker.ackWaitMs / SIGNS_PER_ACK_WAIT).unref();
    void this.#followConnection();
    while (!stop.aborted) {
      const free = this.#window.size - this.#inHand.size;
      // Asking for half a window at a time keeps the requests few, and the other half busy.
      if (free >= this.#window.size / 2) await this.#fetch(free);
      else await this.#nextDone();
    }
    while (this.#inHand.size > 0) await this.#nextDone();
    clearInterval(signs);
  }

  #nextDone(): Promise<void> {
    return new Promise((resolve) => (this.#wake = resolve));
  }

  #signInHand(): void {
    if (!this.settings.broker.connection.isClosed()) this.#inHand.forEach((message) => message.working());
  }

  #warn(text: string): void {
    if (Date.now() - (this.#warnedAt.get(text) ?? 0) < REPEATED_WARNING_MS) return;
    this.#warnedAt.set(text, Date.now());
    this.settings.log(`warning: ${text}`);
  }

  async #followConnection(): Promise<void> {
    for await (const { type } of this.settings.broker.connection.status()) {
      if (type === 'disconnect') this.settings.log('The connection to the broker is lost. Connecting again.');
      if (type !== 'reconnect') continue;
      this.settings.log('Connected again.');
      // The broker has forgotten what it was asked for.
      void this.#fetching?.close();
    }
  }

  async #fetch(count: number): Promise<void> {
    const { broker, stop } = this.settings;
    try {
      this.#fetching = await broker.consumer.fetch({ max_messages: count, expires: FETCH_MS });
      if (stop.aborted) void this.#fetching.close();
      for await (const message of this.#fetching) this.#take(message);
      if (this.#fetching.getReceived() === 0 && !stop.aborted) await this.#refuseDeleted();
    } catch (error) {
      if (error instanceof SetupError || broker.connection.isClosed()) throw error;
      await this.#refuseDeleted();
      this.#warn(`Cannot take messages (${messageOf(error)}). Trying again.`);
      await sleep(FETCH_RETRY_MS);
    }
  }

  /** A consumer that is gone sends nothing, which would look like an empty stream. */
  async #refuseDeleted(): Promise<void> {
    const gone: number[] = [JetStreamApiCodes.ConsumerNotFound, JetStreamApiCodes.StreamNotFound];
    await this.settings.broker.consumer.info().catch((error: unknown) => {
      if (error instanceof JetStreamApiError && gone.includes(error.code))
        throw new SetupError(
          `The worker cannot go on: ${error.message}. Create the stream if it is gone, and start the worker again.`,
        );
    });
  }

  #take(message: JsMsg): void {
    const isNew = !this.#inHand.has(message.seq);
    this.#inHand.set(message.seq, message);
    if (isNew) void this.#finish(message);
  }

  async #finish(message: JsMsg): Promise<void> {
    const { seq: sequence, data, headers } = message;
    const arrival = performance.now();
    try {
      const outcome = await this.settings.runner.run({
        sequence,
        data,
        contentType: headers?.get('Content-Type', Match.IgnoreCase),
      });
      const ending = await publishOutcome(message, outcome, this.#publishing);
      this.#inHand.get(sequence)?.ack();
      this.tally[ending]++;
    } catch {
      // Publishing ends only where the worker does, and the broker then delivers the message again.
      this.tally.left++;
    }
    this.#inHand.delete(sequence);
    this.#window.noteDone(data.length, performance.now() - arrival);
    this.#wake?.();
  }
}

/** Closes the connection and the runner at its end. Rejects with a SetupError where the consumer is deleted. */
export async function work(settings: WorkSettings): Promise<Tally> {
  const { broker, runner } = settings;
  const working = new Work(settings);
  const lost = broker.connection.closed().then((error) => {
    throw new SetupError(`The broker has closed the connection: ${messageOf(error)}.`);
  });
  try {
    await Promise.race([working.run(), runner.failed, lost]);
    // Acknowledgements may still be on their way.
    await Promise.race([
      broker.connection.flush().catch(() => undefined),
      sleep(FETCH_MS, undefined, { ref: false }),
    ]);
    return working.tally;
  } finally {
    runner.stop();
    await broker.connection.close();
  }
}
