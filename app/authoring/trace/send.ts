// The editor's Send: the one run in which a request really goes out.
import { readText } from '../../engine/formats/index.ts';
import { isHostAllowed, isWebUrl, parseUrl, type Relay, requestSender } from '../../engine/http/index.ts';
import { isJsonObject, type Json, jsonText, RunError, type Table } from '../../engine/json/index.ts';
import {
  DEFAULT_HOST,
  type OutgoingRequest,
  type Reply,
  RunContext,
  sampleReplier,
} from '../../engine/runtime/index.ts';
import { describeWithArticle } from '../../engine/types/index.ts';
import { sampleReplyText } from '../edits/index.ts';
import { compiledFlow, type Ending, previewProgram, replay } from './replay.ts';
import type { Setup } from './setup.ts';
import { Halt, StepCounter } from './step-counter.ts';

export type SendResult =
  /** `sampleReply` is ready to be stored: a secret that the host sent back is blanked out. */
  | { kind: 'reply'; sampleReply: string }
  /** `unlistedHost` is set where allowing that host is what it takes. */
  | { kind: 'fault'; message: string; unlistedHost?: string };

const BLANKED = '[secret]';

const fault = (message: string): SendResult => ({ kind: 'fault', message });

function blankedText(text: string, secrets: readonly string[]): string {
  const spellings = secrets.flatMap((secret) => [secret, encodeURIComponent(secret)]);
  return spellings.reduce((result, spelling) => result.replaceAll(spelling, BLANKED), text);
}

function blanked(json: Json, secrets: readonly string[]): Json {
  if (typeof json === 'string') return blankedText(json, secrets);
  if (Array.isArray(json)) return json.map((item) => blanked(item, secrets));
  if (!isJsonObject(json)) return json;
  return new Map(Array.from(json, ([key, value]) => [blankedText(key, secrets), blanked(value, secrets)]));
}

async function send(
  request: OutgoingRequest,
  secrets: readonly string[],
  relay?: Relay,
): Promise<SendResult> {
  try {
    const { status, headers, body } = await requestSender(relay)(request);
    const kept = Array.from(headers, ([name, text]) => [name, blankedText(text, secrets)] as const);
    const reply = { status, headers: new Map(kept), body: blanked(body, secrets) };
    return { kind: 'reply', sampleReply: sampleReplyText(reply) };
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    const url = parseUrl(request.url ?? '');
    const isUnlisted = url !== undefined && isWebUrl(url) && !isHostAllowed(url, request.hosts);
    return { kind: 'fault', message: error.message, unlistedHost: isUnlisted ? url.host : undefined };
  }
}

function whyNotReached(ending: Ending): string {
  if (!('problems' in ending))
    return 'Nothing was sent: with this sample, the run does not reach this action.';
  return `Nothing was sent, since the run stopped before this action. ${ending.problems[0]?.message}`;
}

/**
 * Runs the setup up to the request at `at`, sends that once, and stops. Any request before it gives its sample
 * reply. `secrets` are texts by input name, as the environment would give them.
 */
export async function sendOnce(
  setup: Setup,
  at: string,
  secrets: Table<string>,
  relay?: Relay,
): Promise<SendResult> {
  const { inputs: declared, options } = compiledFlow(previewProgram(setup.project), setup);
  const inputs = new Map(setup.inputs);
  for (const { variable, type } of declared.filter((input) => input.variable.in === 'env')) {
    const text = secrets.get(variable.name);
    if (!text) continue;
    try {
      inputs.set(variable.name, jsonText(readText(text, type, options).json));
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      return fault(`Nothing was sent: the secret ${variable.name} needs ${describeWithArticle(type)}.`);
    }
  }

  const sampled = sampleReplier();
  let reached: OutgoingRequest | undefined;
  async function request(outgoing: OutgoingRequest): Promise<Reply> {
    if (outgoing.at !== at) return sampled(outgoing);
    reached = outgoing;
    throw new Halt();
  }
  const host = { ...DEFAULT_HOST, request, wait: async () => undefined };
  const ending = await replay({ ...setup, inputs }, new RunContext(host, new StepCounter(setup.project)));
  const hidden = [...secrets.values()].filter((secret) => secret !== '');
  return reached ? send(reached, hidden, relay) : fault(blankedText(whyNotReached(ending), hidden));
}
