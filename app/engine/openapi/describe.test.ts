import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, it } from 'vitest';
import { parseYaml } from '../../authoring/import/json/yaml.ts';
import { analyse } from '../flow/analysis.ts';
import { parseJson } from '../json/json-parse.ts';
import { jsonText } from '../json/json-write.ts';
import { getAt } from '../json/pointer.ts';
import type { Project } from '../project/model.ts';
import { type DescribeOptions, describeService } from './describe.ts';
import {
  assign,
  input,
  integer,
  list,
  named,
  object,
  output,
  projectOf,
  published,
  shop,
  string,
  versioned,
} from './testing/projects.ts';
import { yamlText } from './yaml-text.ts';

const validator = new Validator();
const schemaRef = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const JSON_SCHEMA = 'content/application~1json/schema';
const XML_SCHEMA = 'content/application~1xml/schema';
const BOTH = { media: ['application/json', 'application/xml'] };

/** A reader of the description by pointer. It must pass the validator, and its YAML must say the same. */
async function described(project: Project, options?: DescribeOptions) {
  const analysis = analyse(project);
  expect(analysis.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  const description = describeService(analysis, options);
  const text = jsonText(description);
  expect(jsonText(parseYaml(yamlText(description)))).toBe(text);
  expect(await validator.validate(JSON.parse(text))).toEqual({ valid: true });
  return (pointer: string) => getAt(JSON.parse(text), pointer);
}

const keysOf = (value: unknown) => Object.keys(value as object);

it('refers to named types under JSON, and writes the rest inline', async () => {
  const at = await described(shop());
  expect(at('/info')).toEqual({ title: 'Shop', version: '1.4.0', contact: { email: 'api@example.com' } });
  expect(at(`/paths/~1customers/post/requestBody/${JSON_SCHEMA}`)).toEqual(schemaRef('Customer'));
  expect(at(`/paths/~1customers/post/responses/201/${XML_SCHEMA}`)).toMatchObject({
    properties: { id: integer },
    xml: { name: 'out' },
  });
  expect(at('/paths/~1customers/post/responses/201/headers')).toEqual({
    Location: { required: true, schema: string },
  });
  expect(keysOf(at('/components/schemas')).sort()).toEqual(['Customer', 'Refusal', 'Typeloom.Problem']);
  expect(at('/paths/~1customers~1{id}/get/parameters')).toMatchObject([
    { name: 'id', in: 'path', required: true, schema: integer },
    { name: 'limit', in: 'query', required: false },
    { name: 'tag', in: 'query', required: false, schema: list(string) },
    { name: 'X-Tenant', in: 'header', required: true },
    { name: 'theme', in: 'cookie', required: false },
  ]);
});

it('describes each Fail by the type of its body', async () => {
  const at = await described(shop());
  const responses = '/paths/~1customers/post/responses';
  expect(at(`${responses}/409`)).toEqual({ $ref: '#/components/responses/Refusal' });
  expect(at(`/components/responses/Refusal/${JSON_SCHEMA}`)).toEqual(schemaRef('Refusal'));
  expect(at(`/components/responses/Refusal/${XML_SCHEMA}/properties`)).toEqual({ reason: string });
  expect(at(`${responses}/422/${JSON_SCHEMA}/properties`)).toEqual({ hint: string });
  expect(keysOf(at(`${responses}/403/content`))).toEqual(['application/problem+json']);
});

it('counts the Fails of called flows, but none that is caught or disabled', async () => {
  const fail = (status: number, more?: object) => ({ kind: 'fail', message: '"No"', status, ...more });
  const actions = [
    fail(402, { disabled: true }),
    { kind: 'try', do: [fail(403)], catch: [] },
    { kind: 'call', flow: 'inner' },
  ];
  const inner = { name: 'inner', variables: [], actions: [fail(410)] };
  const at = await described(projectOf([published('outer', 'POST /', [], actions), inner]));
  expect(keysOf(at('/paths/~1/post/responses'))).toEqual(['204', '410', '500']);
});

it('keeps a reference inline only where a type recurs, and takes names in any script', async () => {
  const $defs = { Größe: integer, Tree: object({ '@size': named('Größe'), branches: list(named('Tree')) }) };
  const variables = [
    input('x', named('Tree')),
    input('size', named('Größe'), { in: 'query' }),
    output(named('Tree')),
  ];
  const at = await described(
    projectOf([published('echo', 'PUT /tree', variables, [assign('out', 'x')], BOTH)], { $defs }),
  );
  expect(at('/paths/~1tree/put/parameters/0/schema')).toEqual(integer);
  expect(at(`/paths/~1tree/put/requestBody/${XML_SCHEMA}/properties`)).toEqual({
    '@size': { ...integer, xml: { name: 'size', attribute: true } },
    branches: list(schemaRef('Tree')),
  });
  expect(at('/components/schemas/Gr-f6--df-e')).toEqual({ title: 'Größe', ...integer });
});

it('gives each key its XML name, prefix and namespace', async () => {
  const $defs = { Id: { ...string, xml: { 'x-whitespace': 'collapse' } } };
  const keys = {
    'dc:tag': { ...list(string), xml: { namespace: 'urn:dc' } },
    '@dc:id': named('Id'),
    plain: { ...string, xml: { namespace: '' } },
  };
  const type = { ...object(keys), xml: { name: 'purchase-order', namespace: 'urn:shop' } };
  const at = await described(
    projectOf([published('take', 'PUT /', [input('x', type)], [], BOTH)], { $defs }),
  );
  const tag = { name: 'tag', namespace: 'urn:dc', prefix: 'dc' };
  expect(at(`/paths/~1/put/requestBody/${XML_SCHEMA}/xml`)).toEqual({
    name: 'purchase-order',
    namespace: 'urn:shop',
  });
  expect(at(`/paths/~1/put/requestBody/${XML_SCHEMA}/properties`)).toEqual({
    'dc:tag': { ...list({ ...string, xml: tag }), xml: tag },
    '@dc:id': { ...string, xml: { ...tag, name: 'id', attribute: true } },
    plain: string,
  });
});

it('leaves secrets out, and names the API key where one is asked for', async () => {
  const project = projectOf([published('ping', 'GET /ping', [input('token', string, { in: 'env' })], [])]);
  const at = await described(project, { isSecured: true });
  expect(JSON.stringify(at(''))).not.toContain('token');
  expect(at('/components/securitySchemes/apiKey')).toEqual({ type: 'http', scheme: 'bearer' });
  expect(keysOf(at('/paths/~1ping/get/responses'))).toContain('401');
});

it('puts the version in the path, or in a parameter', async () => {
  const inUri = await described(versioned({ defaultVersion: 'v3' }), { version: 'v1' });
  expect(inUri('/paths')).toMatchObject({
    '/v1/prices': { get: { operationId: 'old' } },
    '/v1/ping': { get: { operationId: 'anyPing' } },
  });
  for (const versionMode of ['header', 'query']) {
    const at = await described(versioned({ defaultVersion: 'v3', versionMode }), { version: 'v2' });
    const schema = { type: 'string', enum: ['v2'] };
    expect(at('/paths/~1prices/get/parameters')).toEqual([
      { name: 'api-version', in: versionMode, required: true, schema },
    ]);
  }
});

it('writes YAML with every digit, and quotes text that looks like something else', () => {
  const json = parseJson('{"max":9007199254740993,"step":0.0000001,"200":["no","2025-01-01","1.0"]}');
  expect(yamlText(json)).toBe(
    'max: 9007199254740993\nstep: 0.0000001\n"200":\n  - "no"\n  - "2025-01-01"\n  - "1.0"\n',
  );
});
