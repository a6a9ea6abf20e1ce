import { describe, expect, it } from 'vitest';
import { jsonText } from '../../engine/json/json-write.ts';
import type { JsonObject } from '../../engine/json/values.ts';
import { newProject, type Project } from '../../engine/project/model.ts';
import { exportNamedType } from '../../engine/project/named-types.ts';
import { parseDefinitions } from '../../engine/schema/from-schema.ts';
import { exact, loose, ref } from '../../engine/types/testing/schemas.ts';
import { applyImport, planImport, type Resolution } from './plan.ts';
import { readTypes } from './read-types.ts';

const text = { type: 'string' };

function imported(source: unknown) {
  const result = readTypes(typeof source === 'string' ? source : JSON.stringify(source));
  expect(parseDefinitions(result.defs).problems).toEqual([]);
  const lost = result.losses.map(({ type, keys, message }) => `${[type, ...keys].join('.')}: ${message}`);
  return { ...result, lost, schemas: loose(new Map(result.defs)) as Record<string, unknown> };
}

describe('JSON Schema', () => {
  it('reads draft 4 with its definitions, bounds and references to the root and to keys', () => {
    const { schemas, lost, dialect, originalNames } = imported({
      $schema: 'http://json-schema.org/draft-04/schema#',
      id: 'https://example.com/order.json',
      title: 'sales order',
      properties: {
        total: { type: 'number', minimum: 0, exclusiveMinimum: true, maximum: 9, exclusiveMaximum: false },
        parent: { $ref: '#' },
        city: { $ref: 'order.json#/definitions/postal-address/properties/city' },
      },
      definitions: { 'postal-address': { properties: { city: text } } },
    });
    expect([dialect, lost, [...originalNames]]).toEqual([
      'JSON Schema draft 4',
      [],
      [['PostalAddress', 'postal-address']],
    ]);
    expect(schemas).toEqual({
      SalesOrder: {
        title: 'sales order',
        properties: {
          total: { type: 'number', exclusiveMinimum: 0, maximum: 9 },
          parent: ref('SalesOrder'),
          city: ref('PostalAddressCity'),
        },
      },
      PostalAddress: { properties: { city: text } },
      PostalAddressCity: text,
    });
  });

  it('follows anchors, and gives no adapted name the place of a real one', () => {
    const { schemas } = imported({
      $defs: { 'a-b': { $ref: '#here' }, AB: { $anchor: 'here', ...text }, GUID: text },
    });
    expect(schemas).toEqual({ AB2: ref('AB'), AB: text, _GUID: text });
  });

  it('lists all that it cannot keep, and refuses no more values than before', () => {
    const { schemas, lost } = imported({
      properties: {
        not: { ...text, $dynamicRef: '#a' },
        pair: { type: 'array', prefixItems: [text], items: false },
        tags: { patternProperties: { '^x': text }, additionalProperties: false },
        far: { $ref: 'https://example.com/other.json' },
        either: { oneOf: [{ unevaluatedItems: false }, text] },
        code: { ...text, pattern: '\\_', default: 5 },
      },
    });
    expect(schemas.Imported).toEqual({
      properties: {
        not: text,
        pair: { type: 'array', items: {} },
        tags: { additionalProperties: text },
        far: {},
        either: { anyOf: [{}, text] },
        code: text,
      },
    });
    expect(lost.map((line) => line.split(':')[0]!.replace('Imported.', ''))).toEqual([
      'not',
      'pair',
      'tags',
      'far',
      'either',
      'either',
      'code',
      'code',
    ]);
  });

  it('reads an exported type back as the same type', () => {
    const project = {
      ...newProject('Test'),
      $defs: exact({ Node: { properties: { next: ref('Node'), id: ref('Id') } }, Id: text }) as JsonObject,
    };
    const { defs } = imported(jsonText(exportNamedType(project, 'Node')));
    const plan = planImport(project, defs, { wanted: new Set(defs.keys()), resolutions: new Map() });
    expect(plan.map(({ name, status }) => `${name} ${status}`)).toEqual(['Node present', 'Id present']);
  });
});

describe('OpenAPI', () => {
  const description = `
openapi: 3.0.3
paths:
  /pets:
    post:
      operationId: addPet
      requestBody: { content: { application/json: { schema: { type: array, items: { $ref: '#/components/schemas/Pet' } } } } }
components:
  schemas:
    Pet:
      properties:
        name: &name { type: string, nullable: true, enum: [Rex] }
        2025: { <<: *name, description: Later }
        2024: { type: number, maximum: 9007199254740993, multipleOf: 0.1234567890123456789 }
        photo: { type: string, format: byte }
        friend: { nullable: true, description: Any, allOf: [{ $ref: '#/components/schemas/Pet' }] }
      oneOf: [{ $ref: '#/components/schemas/Cat' }]
    Cat:
      allOf: [{ $ref: '#/components/schemas/Pet' }, { required: [name] }]
`;

  it('reads YAML with exact numbers, key order, merges and nullable', () => {
    const { defs, schemas, lost } = imported(description);
    expect(Object.keys(schemas)).toEqual(['Pet', 'Cat', 'AddPetRequest']);
    expect(jsonText(defs.get('Pet')!)).toMatch(
      /"name".*"2025".*"2024".*9007199254740993.*0\.1234567890123456789/,
    );
    expect(schemas.Pet).toMatchObject({
      properties: {
        2025: { type: ['string', 'null'], enum: ['Rex', null], description: 'Later' },
        photo: { contentEncoding: 'base64' },
        friend: { description: 'Any', anyOf: [{ allOf: [ref('Pet')] }, { type: 'null' }] },
      },
    });
    expect(lost).toEqual([expect.stringMatching(/^Pet: Its variants/)]);
  });

  it.each([
    ['a: [1,\nb: 2', /Not valid YAML at line 2/],
    ['{"type": }', /Not valid JSON at line 1, column 10/],
    ['{"name": "Ada"}', /not a JSON Schema/],
    ['openapi: 3.1.0', /no schemas/],
    ['a: &a [*a]', /limit/],
  ])('explains why %j cannot be read', (source, message) => expect(() => readTypes(source)).toThrow(message));
});

describe('a name that is taken', () => {
  const project: Project = {
    ...newProject('Test'),
    $defs: exact({ Id: text, Key: ref('Id') }) as JsonObject,
  };
  const defs = exact({
    Order: { properties: { id: ref('Id') } },
    Id: { type: 'integer' },
    Key: ref('Id'),
  }) as JsonObject;
  const importOrder = (resolution?: Resolution) => {
    const plan = planImport(project, defs, {
      wanted: new Set(['Order']),
      resolutions: new Map(resolution && [['Id', resolution]]),
    });
    return { plan, schemas: loose(new Map(applyImport(project, defs, plan).$defs)) };
  };

  it('holds the import back, also where the difference lies in a type that it refers to', () => {
    const { plan, schemas } = importOrder();
    expect(plan.map(({ status }) => status)).toEqual(['new', 'clash', 'clash']);
    expect(schemas).toEqual({ Id: text, Key: ref('Id') });
    expect(importOrder({ rename: 'Order' }).schemas).toEqual(schemas);
  });

  it('is renamed in every reference', () => {
    expect(importOrder({ rename: 'OrderId' }).schemas).toMatchObject({
      Id: text,
      OrderId: { type: 'integer' },
      Order: { properties: { id: ref('OrderId') } },
    });
  });

  it('is skipped', () => {
    expect(importOrder('skip').schemas).toEqual({
      Id: text,
      Key: ref('Id'),
      Order: { properties: { id: ref('Id') } },
    });
  });
});
