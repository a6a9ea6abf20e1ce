// How the editor's page talks to the `typeloom edit` that serves it, which sends requests in its place.
// Both ends are here, so that they cannot disagree.
import { raise, raiseAll, type RunProblem } from '../json/errors.ts';
import { parseJson } from '../json/json-parse.ts';
import { jsonText } from '../json/json-write.ts';
import type { Json } from '../json/values.ts';
import type { Host, OutgoingRequest, Reply } from '../runtime/run-context.ts';
import { sendRequest } from './send.ts';

/** A way through the local server, for one project. It can be passed to a worker. */
export interface Relay {
  url: string;
  headers: Record<string, string>;
  /** The key under which the user confirmed the project's hosts. */
  project: string;
}

/** Values that may hold exact numbers travel as JSON text inside the message. */
export interface RelayedRequest extends Omit<OutgoingRequest, 'query' | 'headers' | 'body'> {
  project: string;
  query: [name: string, json: string][];
  headers: [name: string, json: string][];
  body?: string;
}

export type RelayedReply =
  { status: number; headers: [string, string][]; body: string } | { problems: readonly RunProblem[] };

const mapValues = <From, To>(pairs: [string, From][], change: (value: From) => To): [string, To][] =>
  pairs.map(([name, value]) => [name, change(value)]);

const packed = (json: Json): string => jsonText(json);
const unpacked = (text: string): Json => parseJson(text);

export const unpackRequest = ({ query, headers, body, ...rest }: RelayedRequest): OutgoingRequest => ({
  ...rest,
  query: mapValues(query, unpacked),
  headers: mapValues(headers, unpacked),
  body: body === undefined ? undefined : unpacked(body),
});

export const packReply = ({ status, headers, body }: Reply): RelayedReply => ({
  status,
  headers: [...headers],
  body: packed(body),
});

async function sendThrough({ url, headers, project }: Relay, request: OutgoingRequest): Promise<Reply> {
  const { sampleReply: _, sampleReplies: __, ...sent } = request;
  const relayed: RelayedRequest = {
    ...sent,
    project,
    query: mapValues(request.query, packed),
    headers: mapValues(request.headers, packed),
    body: request.body === undefined ? undefined : packed(request.body),
  };
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(relayed) }).catch(() =>
    raise(
      'request-failed',
      'The request goes through "typeloom edit", which has stopped. Start it again, and reload this page.',
    ),
  );
  if (!response.ok) raise('request-failed', (await response.text()).trim());
  const reply = (await response.json()) as RelayedReply;
  if ('status' in reply)
    return { status: reply.status, headers: new Map(reply.headers), body: unpacked(reply.body) };
  raiseAll(reply.problems);
  return raise('request-failed', 'The request gave no reply.');
}

/** The `request` of a `Host` in the editor. Without a relay, the browser itself sends. */
export const requestSender = (relay?: Relay): Host['request'] =>
  relay ? (request) => sendThrough(relay, request) : (request) => sendRequest(request);
