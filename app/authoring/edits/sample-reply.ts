// A request's sample reply: how it is stored, and how its body becomes a type that can be mapped.
import { withCall, withKey } from '../../engine/expression/index.ts';
import { namesDeclaredBy, walkActions } from '../../engine/flow/index.ts';
import { formatOfMedia, isHeaderName, joinHeaders, mediaOf } from '../../engine/http/index.ts';
import {
  freeName,
  getAt,
  type Json,
  jsonText,
  pointerTo,
  RunError,
  setAt,
  stepsOf,
} from '../../engine/json/index.ts';
import {
  addNamedType,
  type Flow,
  namedType,
  type Project,
  type RequestAction,
} from '../../engine/project/index.ts';
import { type Reply, sampleReplyOf } from '../../engine/runtime/index.ts';
import { inferType, RESPONSE, type Type } from '../../engine/types/index.ts';
import { actionAt, insertActions, slotAfter } from './action-edits.ts';
import { addVariable } from './variable-edits.ts';

export function sampleReplyText({ status, headers, body }: Reply): string {
  const parts: [string, Json][] = [
    ['status', status],
    ['headers', headers],
    ['body', body],
  ];
  return jsonText(new Map(parts));
}

/** Undefined where there is none, or it cannot be read. */
export function readSampleReply(sampleReply: string | undefined): Reply | undefined {
  try {
    return sampleReplyOf({ sampleReply, at: '' });
  } catch (error) {
    if (error instanceof RunError) return undefined;
    throw error;
  }
}

export const headerLines = (headers: Reply['headers']): string =>
  [...headers].flatMap(([name, values]) => values.split('\n').map((value) => `${name}: ${value}`)).join('\n');

/** Reads one `name: value` a line. */
export function parseHeaderLines(text: string): { headers: Reply['headers']; fault?: string } {
  const headers: [string, string][] = [];
  for (const [index, line] of text.split('\n').entries()) {
    if (line.trim() === '') continue;
    const [, name = '', value = ''] = /^([^:]*):(.*)$/s.exec(line) ?? [];
    if (!isHeaderName(name.trim()))
      return { headers: joinHeaders(headers), fault: `Line ${index + 1} is not written as name: value.` };
    headers.push([name.trim().toLowerCase(), value.trim()]);
  }
  return { headers: joinHeaders(headers) };
}

export const flowPointerOf = (at: string): string => pointerTo('/flows', stepsOf(at)[1] ?? 0);

/** Adds a variable to the flow of the action at `at`, under a name that no variable, loop or Try in it has. */
function withVariable(project: Project, at: string, wish: string, type: Type): [Project, string] {
  const flow = getAt(project, flowPointerOf(at)) as Flow;
  const taken = namesDeclaredIn(flow);
  const name = freeName(wish, (candidate) => taken.has(candidate));
  return [setAt(project, flowPointerOf(at), addVariable(flow, { name, role: 'local', type })), name];
}

export function namesDeclaredIn(flow: Flow): Set<string> {
  const ofActions = [...walkActions(flow.actions, '')].flatMap(({ action }) => namesDeclaredBy(action));
  return new Set([...flow.variables, ...ofActions].map(({ name }) => name));
}

/** Gives a request that has no target a new variable for its reply. */
export function withReplyTarget(project: Project, at: string): Project {
  if ((actionAt(project, at) as RequestAction).target.trim() !== '') return project;
  const [added, name] = withVariable(project, at, 'reply', RESPONSE);
  return setAt(added, pointerTo(at, 'target'), name);
}

export const sampleRepliesOf = ({ sampleReply, sampleReplies = [] }: RequestAction): string[] =>
  sampleReplies.length > 0 || sampleReply === undefined ? sampleReplies : [sampleReply];

/** A lone reply answers every time. Several, or one that was among several, answer in turn and then run out. */
function withSampleReplies(project: Project, at: string, replies: string[]): Project {
  const { sampleReply: _, sampleReplies: before, ...request } = actionAt(project, at) as RequestAction;
  const areInTurn = replies.length > 1 || (before !== undefined && replies.length > 0);
  return setAt(project, at, {
    ...request,
    ...(areInTurn ? { sampleReplies: replies } : { sampleReply: replies[0] }),
  });
}

/** Replaces the reply at a position, or adds one past the last. */
export function withSampleReply(project: Project, at: string, position: number, text: string): Project {
  const replies = sampleRepliesOf(actionAt(project, at) as RequestAction);
  return withSampleReplies(withReplyTarget(project, at), at, replies.toSpliced(position, 1, text));
}

export const withoutSampleReply = (project: Project, at: string, position: number): Project =>
  withSampleReplies(
    project,
    at,
    sampleRepliesOf(actionAt(project, at) as RequestAction).toSpliced(position, 1),
  );

/** The bodies of a request's sample replies where all are XML, and otherwise none. */
export function xmlBodiesOf(request: RequestAction): string[] {
  const replies = sampleRepliesOf(request).map(readSampleReply);
  const texts = replies.map((reply) => {
    if (typeof reply?.body !== 'string') return undefined;
    const media = mediaOf(reply.headers.get('content-type') ?? '');
    const isXml =
      formatOfMedia(media) === 'xml' || (media !== 'text/html' && /^\s*<[^]*>\s*$/.test(reply.body));
    return isXml ? reply.body : undefined;
  });
  return texts.every((text) => text !== undefined) ? texts : [];
}

const bodyAsText = (target: string): string => withCall(withKey(target, 'body'), 'toString');

/**
 * Names the type of the sample reply's body, and follows the request with an Assign that checks the body against it
 * and keeps it in a new variable. The name must be free. `xmlType` is what the bodies show, where they are XML.
 */
export function typeReplyBody(
  project: Project,
  at: string,
  name: string,
  xmlType?: Type,
): { project: Project; variable: string } {
  const targeted = withReplyTarget(project, at);
  const request = actionAt(targeted, at) as RequestAction;
  const { target } = request;
  const bodies = sampleRepliesOf(request).map((sampleReply) => sampleReplyOf({ sampleReply, at }).body);
  const named = addNamedType(targeted, name, xmlType ?? inferType(bodies));
  const wish = name.charAt(0).toLowerCase() + name.slice(1);
  const [added, variable] = withVariable(named, at, wish, namedType(named, name));
  const read = xmlType
    ? withCall(bodyAsText(target), 'parseXml', name)
    : withCall(withKey(target, 'body'), 'as', name);
  const value = withCall(read, 'orFail');
  const inserted = insertActions(added, slotAfter(at), [{ kind: 'assign', target: variable, value }]).project;
  return { project: inserted, variable };
}

/** The Assign straight after a request that checks its reply's body, if there is one. */
export function typedBodyOf(project: Project, at: string): { target: string; typeName: string } | undefined {
  const next = actionAt(project, slotAfter(at));
  const request = actionAt(project, at);
  if (request?.kind !== 'request') return undefined;
  if (next?.kind !== 'assign' || typeof next.value !== 'string') return undefined;
  const { target, value } = next;
  const starts = [`${withKey(request.target, 'body')}.as(`, `${bodyAsText(request.target)}.parseXml(`];
  const start = starts.find((candidate) => value.startsWith(candidate));
  const typeName = start && value.slice(start.length).replace(/\).*/s, '');
  return typeName ? { target, typeName } : undefined;
}

/** Where an action that is added after this one goes: behind the Assign that reads a request's body, if there is one. */
export const slotBehind = (project: Project, at: string): string =>
  slotAfter(typedBodyOf(project, at) ? slotAfter(at) : at);
