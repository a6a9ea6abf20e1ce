import { expect, it } from 'vitest';
import { typedBodyOf, typeReplyBody, xmlBodiesOf } from '../../authoring/edits/sample-reply.ts';
import { inferFromMarkup } from '../formats/xml/infer-markup.ts';
import type { Project, RequestAction } from '../project/model.ts';
import { compileProject } from '../run/program.ts';
import { runJson } from '../run/run-json.ts';
import { DEFAULT_HOST, RunContext } from '../runtime/run-context.ts';
import {
  assign,
  input,
  list,
  load,
  local,
  object,
  output,
  project,
  response,
  string,
} from '../testing/projects.ts';

const AT = '/flows/0/actions/0';
const envelope = object(
  { 's:Body': object({ id: string }, { xml: { namespace: 'urn:soap' } }) },
  { xml: { name: 'Envelope', namespace: 'urn:soap', prefix: 's' } },
);

const calling = (body: unknown, contentType: string, more = {}) => ({
  kind: 'request',
  method: 'POST',
  url: '"https://api.example.com"',
  headers: { 'Content-Type': JSON.stringify(contentType) },
  body,
  target: 'reply',
  ...more,
});

async function run(loaded: Project, replyBody = '') {
  const sent: unknown[] = [];
  const request = async ({ body }: { body?: unknown }) => {
    sent.push(body);
    return { status: 200, headers: new Map(), body: replyBody };
  };
  const inputs = new Map([['call', '{"s:Body":{"id":"7"}}']]);
  const result = await runJson(
    compileProject(loaded).flows[0]!,
    inputs,
    new RunContext({ ...DEFAULT_HOST, request }),
  );
  return { sent, result };
}

const VARIABLES = [input('call', envelope), local('reply', response)];

it.each([
  [
    'call',
    'text/xml; charset=utf-8',
    '<s:Envelope xmlns:s="urn:soap"><s:Body><id>7</id></s:Body></s:Envelope>',
  ],
  [{ fields: { n: '1' } }, 'application/soap+xml', '<data><n>1</n></data>'],
  ['"<as-it-is/>"', 'application/xml', '<as-it-is/>'],
])('sends the body %j as %s', async (body, contentType, expected) => {
  const { sent } = await run(load(project(VARIABLES, [calling(body, contentType)])));
  expect(sent).toEqual([expect.stringContaining(expected)]);
});

it('reads an XML reply by the type of its sample, under any prefix', async () => {
  const sampleReply = JSON.stringify({ body: '<r xmlns:a="urn:x"><a:n>1</a:n><a:n>2</a:n></r>' });
  const actions = [calling('call', 'text/xml', { sampleReply }), assign('out', 'answer["a:n"]')];
  const loaded = load(project([...VARIABLES, output(list(string))], actions));
  const { type } = await inferFromMarkup(xmlBodiesOf(loaded.flows[0]!.actions[0] as RequestAction));
  const typed = typeReplyBody(loaded, AT, 'Answer', type).project;
  expect(typedBodyOf(typed, AT)).toEqual({ target: 'answer', typeName: 'Answer' });
  expect((await run(typed, '<r><n xmlns="urn:x">3</n></r>')).result).toBe('["3"]');
});
