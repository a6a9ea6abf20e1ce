// The connection, and the check that the broker has all that a worker needs. Only the consumer is created here.
import {
  AckPolicy,
  type Consumer,
  type ConsumerInfo,
  JetStreamApiCodes,
  JetStreamApiError,
  type JetStreamClient,
  type JetStreamManager,
  jetstreamManager,
} from '@nats-io/jetstream';
import {
  connect,
  credsAuthenticator,
  millis,
  nanos,
  type NatsConnection,
  nkeyAuthenticator,
  type NodeConnectionOptions,
} from '@nats-io/transport-node';
import { readFileSync } from 'node:fs';
import { messageOf } from '../engine/json/index.ts';

export interface BrokerSettings {
  /** One or several, with commas between them. */
  urls: string;
  stream: string;
  results: string;
  rejects: string;
  subject?: string;
  consumer: string;
  ackWaitSeconds?: number;
  environment: Readonly<Record<string, string | undefined>>;
}

/** A subject that a stream stores, and the most bytes that a message on it may have, headers included. */
export interface Destination {
  subject: string;
  mostBytes: number;
}

export interface Broker {
  connection: NatsConnection;
  client: JetStreamClient;
  consumer: Consumer;
  ackWaitMs: number;
  results: Destination;
  rejects: Destination;
}

/** Something that only the operator can mend. */
export class SetupError extends Error {}

export const DEFAULT_ACK_WAIT_SECONDS = 30;
/** Each worker bounds its own messages in flight. The broker's default of 1,000 for all of them would hold them up. */
const MOST_UNACKNOWLEDGED = 100_000;
const RECONNECT_WAIT_MS = 500;
const PING_INTERVAL_MS = 10_000;

/** The variables are those that the `nats` command reads. */
function credentialsOf({ environment }: BrokerSettings, url: URL | undefined): NodeConnectionOptions {
  const { NATS_USER, NATS_PASSWORD, NATS_TOKEN, NATS_CREDS, NATS_NKEY, NATS_CA, NATS_CERT, NATS_KEY } =
    environment;
  const [name, password] = [url?.username, url?.password].map((part) =>
    part ? decodeURIComponent(part) : undefined,
  );
  const keyed = NATS_NKEY
    ? nkeyAuthenticator(Buffer.from(readFileSync(NATS_NKEY, 'utf8').trim()))
    : undefined;
  const needsTls = NATS_CA || NATS_CERT || url?.protocol === 'tls:';
  return {
    user: NATS_USER || (password && name),
    pass: NATS_PASSWORD || password,
    token: NATS_TOKEN || (password ? undefined : name),
    authenticator: NATS_CREDS ? credsAuthenticator(readFileSync(NATS_CREDS)) : keyed,
    ...(needsTls && { tls: { caFile: NATS_CA, certFile: NATS_CERT, keyFile: NATS_KEY } }),
  };
}

async function open(settings: BrokerSettings): Promise<NatsConnection> {
  const addresses = settings.urls
    .split(',')
    .map((text) => (text.includes('://') ? text.trim() : `nats://${text.trim()}`));
  if (!addresses.every((address) => URL.canParse(address)))
    throw new SetupError('--nats needs an address such as nats://127.0.0.1:4222.');
  const urls = addresses.map((address) => new URL(address));
  const servers = urls.map(({ host }) => host);
  try {
    return await connect({
      ...credentialsOf(settings, urls[0]),
      servers,
      name: settings.consumer,
      maxReconnectAttempts: -1,
      reconnectTimeWait: RECONNECT_WAIT_MS,
      pingInterval: PING_INTERVAL_MS,
      // The client would otherwise make a stack trace for each message that it publishes.
      noAsyncTraces: true,
    });
  } catch (error) {
    const login = /authoriz|authentic/i.test(messageOf(error))
      ? ' Set NATS_USER and NATS_PASSWORD, NATS_TOKEN, NATS_NKEY or NATS_CREDS.'
      : '';
    throw new SetupError(
      `Cannot connect to the broker at ${servers.join(', ')}: ${messageOf(error)}.${login}`,
    );
  }
}

const isCode = (error: unknown, code: number): boolean =>
  error instanceof JetStreamApiError && error.code === code;

/** `*` stands for one token of a subject, and `>` for all the rest. */
function matches(filter: string, subject: string): boolean {
  const [wanted, tokens] = [filter.split('.'), subject.split('.')];
  const isLongEnough =
    wanted.at(-1) === '>' ? tokens.length >= wanted.length : tokens.length === wanted.length;
  return (
    isLongEnough && wanted.every((token, index) => token === '*' || token === '>' || token === tokens[index])
  );
}

async function destinationOf(
  manager: JetStreamManager,
  settings: BrokerSettings,
  flag: 'results' | 'rejects',
  payloadLimit: number,
): Promise<Destination> {
  const subject = settings[flag];
  if (!/^[^\s.*>]+(?:\.[^\s.*>]+)*$/.test(subject))
    throw new SetupError(`--${flag} needs one subject, such as orders.${flag}, with no spaces or wildcards.`);
  const [stream] = await manager.streams.names(subject).next();
  if (stream === undefined) {
    throw new SetupError(
      `No stream stores the subject ${subject}, so ${flag} would be lost. Create one: nats stream add ${flag.toUpperCase()} --subjects ${subject}`,
    );
  }
  if (stream === settings.stream && matches(settings.subject ?? '>', subject)) {
    throw new SetupError(
      `The stream ${stream} stores ${subject} too, so the worker would read its own ${flag}. Choose its input with --subject.`,
    );
  }
  const { max_msg_size: streamLimit } = (await manager.streams.info(stream)).config;
  return { subject, mostBytes: streamLimit > 0 ? Math.min(streamLimit, payloadLimit) : payloadLimit };
}

/** Workers that start together all ask for the same consumer, which the broker creates once. */
async function ensureConsumer(manager: JetStreamManager, settings: BrokerSettings): Promise<ConsumerInfo> {
  const { stream, consumer, subject, ackWaitSeconds = DEFAULT_ACK_WAIT_SECONDS } = settings;
  try {
    return await manager.consumers.info(stream, consumer);
  } catch (error) {
    if (!isCode(error, JetStreamApiCodes.ConsumerNotFound)) throw error;
  }
  const config = {
    durable_name: consumer,
    filter_subject: subject,
    ack_policy: AckPolicy.Explicit,
    ack_wait: nanos(Math.round(ackWaitSeconds * 1000)),
    max_ack_pending: MOST_UNACKNOWLEDGED,
  };
  return manager.consumers
    .add(stream, config)
    .catch((error: unknown) => manager.consumers.info(stream, consumer).catch(() => Promise.reject(error)));
}

function refuseOtherConsumer({ config }: ConsumerInfo, { consumer, subject }: BrokerSettings): void {
  const advice = 'Choose another with --name, or delete it.';
  if (config.deliver_subject || config.ack_policy !== AckPolicy.Explicit || config.headers_only)
    throw new SetupError(
      `The consumer ${consumer} does not pull whole messages and acknowledge each. ${advice}`,
    );
  const filter = config.filter_subjects?.join(', ') || config.filter_subject || '>';
  if (filter !== (subject ?? '>'))
    throw new SetupError(
      `The consumer ${consumer} reads ${filter}, but this worker is to read ${subject ?? 'every subject'}. ${advice}`,
    );
}

async function prepare(connection: NatsConnection, settings: BrokerSettings): Promise<Broker> {
  const { stream, subject = 'SUBJECT' } = settings;
  const manager = await jetstreamManager(connection).catch((error: unknown) => {
    throw new SetupError(
      `The broker does not offer JetStream (${messageOf(error)}). Start it with --jetstream.`,
    );
  });
  await manager.streams.info(stream).catch((error: unknown) => {
    if (!isCode(error, JetStreamApiCodes.StreamNotFound)) throw error;
    throw new SetupError(
      `There is no stream ${stream}. Create it: nats stream add ${stream} --subjects '${subject}'`,
    );
  });
  if (settings.subject !== undefined && !(await manager.streams.names(subject).next()).includes(stream))
    throw new SetupError(
      `The stream ${stream} does not store ${subject}. Add that to its subjects, or change --subject.`,
    );
  const payloadLimit = connection.info?.max_payload ?? Infinity;
  const results = await destinationOf(manager, settings, 'results', payloadLimit);
  const rejects = await destinationOf(manager, settings, 'rejects', payloadLimit);
  const info = await ensureConsumer(manager, settings);
  refuseOtherConsumer(info, settings);
  const client = manager.jetstream();
  const consumer = client.consumers.getConsumerFromInfo(info);
  return { connection, client, consumer, ackWaitMs: millis(info.config.ack_wait ?? 0), results, rejects };
}

/** Rejects with a SetupError that names what to create or to change. */
export async function connectBroker(settings: BrokerSettings): Promise<Broker> {
  const connection = await open(settings);
  try {
    return await prepare(connection, settings);
  } catch (error) {
    await connection.close();
    throw error instanceof SetupError
      ? error
      : new SetupError(`The broker refuses the worker’s set-up: ${messageOf(error)}.`);
  }
}
