// Get all pages: puts a request in a loop of ordinary actions, which gather the items of every page in one list.
import {
  literalText,
  parseExpression,
  textLiteral,
  withCall,
  withKey,
  withOperator,
} from '../../../engine/expression/index.ts';
import { isSafeToRepeat } from '../../../engine/http/index.ts';
import { freeName, getAt, type Json, jsonText, setAt } from '../../../engine/json/index.ts';
import {
  type Action,
  addNamedType,
  type Flow,
  freeTypeName,
  namedType,
  outputOf,
  type Project,
  type RequestAction,
  type Variable,
} from '../../../engine/project/index.ts';
import { sampleReplyOf } from '../../../engine/runtime/index.ts';
import { toSchema } from '../../../engine/schema/index.ts';
import {
  BOOLEAN,
  inferType,
  INTEGER,
  JSON_TYPE,
  listOf,
  orNull,
  STRING,
  type Type,
} from '../../../engine/types/index.ts';
import { actionAt, insertActions, removeAction, slotAfter } from '../action-edits.ts';
import { flowPointerOf, namesDeclaredIn, sampleRepliesOf, withReplyTarget } from '../sample-reply.ts';
import { type BodyPath, NEXT_LINK_PATTERN, type NextSource, type Paging, valueAt } from './propose.ts';

/** An API that is asked for many pages soon asks for a pause. */
const RETRIES = 3;

const assign = (target: string, value: string): Action => ({ kind: 'assign', target, value });

const writtenUrl = ({ url }: RequestAction): string | undefined => literalText(parseExpression(url).node);

/** The parameters of a request's written address and of its query, with their values where those are written out. */
export function plainQueryOf(request: RequestAction): Map<string, string> {
  const inUrl = new URLSearchParams(/\?([^#]*)/.exec(writtenUrl(request) ?? '')?.[1]);
  const own = Array.from(
    request.query ?? [],
    ([name, text]) => [name, literalText(parseExpression(text).node) ?? text] as const,
  );
  return new Map([...inUrl, ...own]);
}

/** One page is a hint about the others: any key may be missing or null there, and further keys are kept. */
function tolerant(type: Type): Type {
  if (type.kind === 'list') return { ...type, items: tolerant(type.items) };
  if (type.kind !== 'object') return type.kind === 'null' ? JSON_TYPE : type;
  const fields = Array.from(
    type.fields,
    ([key, field]) => [key, { type: orNull(tolerant(field.type)), required: false }] as const,
  );
  return { ...type, fields: new Map(fields), extras: JSON_TYPE };
}

/** The parts of the loop that differ by the way of paging. */
interface Stepping {
  before: Action[];
  condition: string;
  request: RequestAction;
  after: Action[];
}

interface Builder {
  request: RequestAction;
  paging: Paging;
  /** The text for a place in the reply's body. */
  inBody(path: BodyPath): string;
  /** The text for the page's items, as a list. */
  items: string;
  /** Adds a local variable, and gives its name. */
  declare(wish: string, type: Type): string;
}

function nextText(next: NextSource | undefined, { request, inBody, items }: Builder): string {
  if (!next) return '';
  if (next.in === 'header')
    return withCall(
      `${withKey(request.target, 'headers')}["link"]`,
      'extract',
      textLiteral(NEXT_LINK_PATTERN),
    );
  return withCall(
    next.in === 'body' ? inBody(next.path) : next.path.reduce(withKey, withCall(items, 'last')),
    'toString',
  );
}

/** A link such as `/items?page=2` or `?page=2` goes on from the request's own address. */
function fullAddress(link: string, sample: Json | undefined, request: RequestAction): string {
  if (typeof sample !== 'string' || !/^[/?]/.test(sample)) return link;
  const pattern = sample.startsWith('/') ? '^[a-z]+://[^/?#]*' : '^[^?#]*';
  const written = new RegExp(pattern).exec(writtenUrl(request) ?? '')?.[0];
  const base = written
    ? textLiteral(written)
    : withCall(withCall(request.url, 'extract', textLiteral(pattern)), 'orFail');
  return `${withCall(link, 'startsWith', textLiteral(sample.charAt(0)))} ? ${base} + ${link} : ${link}`;
}

function byLink(builder: Builder): Stepping {
  const { request, paging, declare } = builder;
  const link = declare('nextLink', orNull(STRING));
  // A link brings most parameters along, but seldom a key.
  const unlessInLink = (name: string, value: string): string => {
    const pattern = `[?&]${encodeURIComponent(name).replace(/[.*()]/g, '\\$&')}=`;
    return `${withCall(link, 'matches', textLiteral(pattern))} ? null : ${value}`;
  };
  const query =
    request.query && new Map(Array.from(request.query, ([name, value]) => [name, unlessInLink(name, value)]));
  const url = fullAddress(link, paging.next?.in === 'body' ? paging.next.sample : undefined, request);
  return {
    before: [assign(link, request.url)],
    condition: `!${withCall(link, 'isEmpty')}`,
    request: { ...request, url, query },
    after: [assign(link, nextText(paging.next, builder))],
  };
}

function withParameter(request: RequestAction, name: string, value: string): RequestAction {
  const [address, search] = writtenUrl(request)?.split(/\?(.*)/s) ?? [];
  const others = search?.split('&').filter((pair) => !new URLSearchParams(pair).has(name));
  const url = others ? textLiteral([address, others.join('&')].filter(Boolean).join('?')) : request.url;
  return { ...request, url, query: new Map(request.query).set(name, value) };
}

function byParameter(builder: Builder): Stepping {
  const { request, paging, declare, inBody, items } = builder;
  const { by, first, hasMore, pageCount } = paging;
  const position = declare(by, by === 'cursor' ? orNull(STRING) : INTEGER);
  const more = declare('hasMorePages', BOOLEAN);
  const [start, following] = {
    link: [],
    cursor: ['null', nextText(paging.next, builder)],
    page: [String(first), `${position} + 1`],
    offset: ['0', `${position} + ${withCall(items, 'count')}`],
  }[by];
  const signs = [
    `!${withCall(by === 'cursor' ? position : items, 'isEmpty')}`,
    hasMore && `${withCall(inBody(hasMore), 'toBoolean')} != false`,
    by === 'page' &&
      pageCount &&
      `${position} ${first === 0 ? '<' : '<='} ${withCall(withCall(inBody(pageCount), 'toInteger'), 'orFail')}`,
  ];
  return {
    before: [assign(position, start ?? ''), assign(more, 'true')],
    condition: more,
    request: withParameter(request, paging.parameter, position),
    after: [assign(position, following ?? ''), assign(more, signs.filter(Boolean).join(' && '))],
  };
}

const isBlank = ({ type, samples }: Variable): boolean => type === undefined && samples === undefined;

/** In a flow that holds nothing but the request, the pages are its output, and it needs no input that was never filled in. */
function withListAsOutput(
  flow: Flow,
  request: RequestAction,
  list: Type,
): { variables: Variable[]; name: string } | undefined {
  const output = outputOf(flow);
  if (flow.actions.length > 1 || flow.actions[0] !== request || !output || !isBlank(output)) return undefined;
  const texts = jsonText([
    request.url,
    ...(request.query?.values() ?? []),
    ...(request.headers?.values() ?? []),
  ]);
  const isSpare = (variable: Variable): boolean =>
    variable.role === 'input' &&
    isBlank(variable) &&
    request.body === undefined &&
    !texts.includes(variable.name);
  const variables = flow.variables
    .filter((variable) => !isSpare(variable))
    .map((variable) => (variable === output ? { ...output, type: toSchema(list) } : variable));
  return { variables, name: output.name };
}

/** The request at `at` must have a sample reply. Gives the loop's pointer, and the variable that holds the items. */
export function getAllPages(
  start: Project,
  at: string,
  paging: Paging,
): { project: Project; at: string; list: string } {
  const targeted = withReplyTarget(start, at);
  const request = actionAt(targeted, at) as RequestAction;
  const sampleReplies = sampleRepliesOf(request);
  const sampleItems = sampleReplies.flatMap((sampleReply) =>
    valueAt(sampleReplyOf({ sampleReply, at }).body, paging.items),
  );
  const typeName = freeTypeName(targeted, 'Item');
  const named = addNamedType(
    targeted,
    typeName,
    sampleItems.length > 0 ? tolerant(inferType(sampleItems)) : JSON_TYPE,
  );
  const listType = listOf(namedType(named, typeName));

  const flow = getAt(named, flowPointerOf(at)) as Flow;
  const taken = namesDeclaredIn(flow);
  const asOutput = withListAsOutput(flow, request, listType);
  const variables = [...(asOutput?.variables ?? flow.variables)];
  const nameFor = (wish: string): string => {
    const name = freeName(wish, (other) => taken.has(other));
    taken.add(name);
    return name;
  };
  const declare = (wish: string, type: Type, role?: 'output'): string => {
    const name = nameFor(wish);
    variables.push({ name, ...(role && { role }), type: toSchema(type) });
    return name;
  };
  const list = asOutput?.name ?? declare('allItems', listType, outputOf(flow) ? undefined : 'output');
  const inBody = (path: BodyPath): string => path.reduce(withKey, withKey(request.target, 'body'));
  const items = withCall(
    withCall(inBody(paging.items), 'toJsonList'),
    'orFail',
    textLiteral('A page holds no list of items.'),
  );
  const stepping = (paging.by === 'link' ? byLink : byParameter)({ request, paging, inBody, items, declare });

  const status = withKey(request.target, 'status');
  const item = nameFor('item');
  const retries = request.retries ?? (isSafeToRepeat(request.method) ? RETRIES : undefined);
  const refusal = withOperator(
    textLiteral('A page was refused with the status '),
    '+',
    withCall(status, 'toString'),
  );
  const body: Action[] = [
    { ...stepping.request, retries, sampleReply: undefined, sampleReplies },
    // Without this, a page that is refused would look like the last one.
    { kind: 'if', condition: `${status} >= 300`, then: [{ kind: 'fail', message: refusal, status: 502 }] },
    {
      kind: 'forEach',
      item,
      in: items,
      do: [{ kind: 'addItem', list, item: withCall(withCall(item, 'as', typeName), 'orFail') }],
    },
    ...stepping.after,
  ];
  const before = [assign(list, '[]'), ...stepping.before];
  const loop: Action = { kind: 'while', label: 'Get all pages', condition: stepping.condition, do: body };
  const declared = setAt(named, `${flowPointerOf(at)}/variables`, variables);
  const project = insertActions(removeAction(declared, at).project, at, [...before, loop]).project;
  return { project, at: before.reduce(slotAfter, at), list };
}
