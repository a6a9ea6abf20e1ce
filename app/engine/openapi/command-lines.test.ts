import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { operationsOf } from '../project/operations.ts';
import { flow, input, integer, list, load, named, object, string, withFlows } from '../testing/projects.ts';
import { curlCommand, serveCommand } from './command-lines.ts';

const AWKWARD = `it's "$HOME" \`pwd\` $(pwd) \\n !* & ;`;

/** The words that a real shell makes of a command, with a function in its program's place. */
function wordsOf(command: string): string[] {
  const script = `show() { printf '%s\\0' "$@"; }\nshow ${command}`;
  return execFileSync('sh', ['-c', script], { encoding: 'utf8' }).split('\0').slice(0, -1);
}

const sampled = (name: string, source: string, sample: unknown) => ({
  name,
  role: 'input',
  in: source,
  samples: [JSON.stringify(sample)],
});

function curlWords(http: object, variables: object[], more = {}, version?: string): string[] {
  const loaded = load(withFlows([{ ...flow('main', variables, []), http }], more));
  return wordsOf(curlCommand(loaded, operationsOf(loaded)[0]!, { version }));
}

it('brings quotes, dollars and backslashes through the shell in every part of a call', () => {
  const places = ['path', 'query', 'header', 'cookie'].map((source) => sampled(source, source, AWKWARD));
  const body = { [AWKWARD]: `${AWKWARD}\n` };
  const escaped = encodeURIComponent(AWKWARD);
  expect(
    curlWords({ method: 'PUT', path: "/o'$x/{path}" }, [...places, sampled('body', 'body', body)]),
  ).toEqual([
    ...['curl', '-X', 'PUT', `http://127.0.0.1:8080/o'%24x/${escaped}?query=${escaped}`],
    ...['-H', `header: ${AWKWARD}`, '-H', `Cookie: cookie=${escaped}`],
    ...['-H', 'Content-Type: application/json', '--data-raw', JSON.stringify(body)],
  ]);
});

it('quotes the name of the file to serve', () => {
  expect(wordsOf(serveCommand(`-${AWKWARD}.json`))).toEqual(['typeloom', 'serve', `./-${AWKWARD}.json`]);
});

it.each([
  ['uri', ['http://127.0.0.1:8080/v2/a?ids=1&ids=2']],
  ['query', ['http://127.0.0.1:8080/a?api-version=v2&ids=1&ids=2']],
  ['header', ['http://127.0.0.1:8080/a?ids=1&ids=2', '-H', 'api-version: v2']],
])('names the version in the %s, and never a secret', (versionMode, expected) => {
  const variables = [sampled('ids', 'query', [1, 2]), sampled('token', 'env', 'hush')];
  const http = { method: 'GET', path: '/a', versions: ['v2'] };
  expect(curlWords(http, variables, { service: { versionMode } }, 'v2')).toEqual(['curl', ...expected]);
});

it('makes up a body for an input without samples, in the media type that is served', () => {
  const $defs = { Node: object({ id: integer, name: string, below: list(named('Node')) }) };
  const bodyIn = (media: string) =>
    curlWords({ method: 'POST', path: '/a', media: [media] }, [input('node', named('Node'))], { $defs }).at(
      -1,
    );
  expect(bodyIn('application/json')).toBe('{"id":1,"name":"text","below":[]}');
  expect(bodyIn('application/xml')).toContain('<node><id>1</id><name>text</name></node>');
});
