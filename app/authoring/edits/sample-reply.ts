// A request's sample reply: how it is stored, and how its body becomes a type that can be mapped.
import { withCall, withKey } from '../../engine/expression/index.ts';
import { namesDeclaredBy, walkActions } from '../../engine/flow/index.ts';
import { isHeaderName } from '../../engine/http/index.ts';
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
  Array.from(headers, ([name, value]) => `${name}: ${value}`).join('\n');

/** Reads one `name: value` a line. */
export function parseHeaderLines(text: string): { headers: Reply['headers']; fault?: string } {
  const headers = new Map<string, string>();
  for (const [index, line] of text.split('\n').entries()) {
    if (line.trim() === '') continue;
    const [, name = '', value = ''] = /^([^:]*):(.*)$/s.exec(line) ?? [];
    if (!isHeaderName(name.trim()))
      return { headers, fault: `Line ${index + 1} is not written as name: value.` };
    headers.set(name.trim().toLowerCase(), value.trim());
  }
  return { headers };
}

const flowPointerOf = (at: string): string => pointerTo('/flows', stepsOf(at)[1] ?? 0);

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

/**
 * Names the type of the sample reply's body, and follows the request with an Assign that checks the body against it
 * and keeps it in a new variable. The name must be free.
 */
export function typeReplyBody(
  project: Project,
  at: string,
  name: string,
): { project: Project; variable: string } {
  const targeted = withReplyTarget(project, at);
  const { target, sampleReply } = actionAt(targeted, at) as RequestAction;
  const { body } = sampleReplyOf({ sampleReply, at });
  const named = addNamedType(targeted, name, inferType([body]));
  const wish = name.charAt(0).toLowerCase() + name.slice(1);
  const [added, variable] = withVariable(named, at, wish, namedType(named, name));
  const value = withCall(withCall(withKey(target, 'body'), 'as', name), 'orFail');
  const inserted = insertActions(added, slotAfter(at), [{ kind: 'assign', target: variable, value }]).project;
  return { project: inserted, variable };
}

/** The Assign straight after a request that checks its reply's body, if there is one. */
export function typedBodyOf(project: Project, at: string): { target: string; typeName: string } | undefined {
  const next = actionAt(project, slotAfter(at));
  const start = `${withKey((actionAt(project, at) as RequestAction).target, 'body')}.as(`;
  if (next?.kind !== 'assign' || typeof next.value !== 'string' || !next.value.startsWith(start))
    return undefined;
  return { target: next.target, typeName: next.value.slice(start.length).replace(/\).*/s, '') };
}
