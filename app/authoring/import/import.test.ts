import { describe, expect, it } from 'vitest';
import { jsonText } from '../../engine/json/json-write.ts';
import type { JsonObject } from '../../engine/json/values.ts';
import { newProject, type Project } from '../../engine/project/model.ts';
import { exportNamedType } from '../../engine/project/named-types.ts';
import { exact, loose, ref } from '../../engine/types/testing/schemas.ts';
import { applyImport, planImport, type Resolution } from './plan.ts';
import { importFiles } from './testing/imports.ts';

const text = { type: 'string' };

const imported = (source: unknown) => importFiles({ '': source });

describe('JSON Schema', () => {
  it('reads draft 4 with its definitions, bounds and references to the root and to keys', () => {
    const { schemas, lost, dialect, originalNames } = imported({
      $schema: 'http://json-schema.org/draft-04/schema#',
      id: 'https://example.com/order.json',
      title: 'sales order',
      type: 'object',
      properties: {
        total: { type: 'number', minimum: 0, exclusiveMinimum: true, maximum: 9, exclusiveMaximum: false },
        parent: { $ref: '#' },
        city: { $ref: 'order.json#/definitions/postal-address/properties/city' },
      },
      definitions: { 'postal-address': { type: 'object', properties: { city: text } } },
    });
    expect([dialect, lost, [...originalNames]]).toEqual([
      'JSON Schema draft 4',
      [],
      [['PostalAddress', 'postal-address']],
    ]);
    expect(schemas).toEqual({
      SalesOrder: {
        title: 'sales order',
        type: 'object',
        properties: {
          total: { type: 'number', exclusiveMinimum: 0, maximum: 9 },
          parent: ref('SalesOrder'),
          city: ref('PostalAddressCity'),
        },
      },
      PostalAddress: { type: 'object', properties: { city: text } },
      PostalAddressCity: text,
    });
  });

  it('follows anchors, and gives no adapted name the place of a real one', () => {
    const { schemas } = imported({
      $defs: { 'a-b': { $ref: '#here' }, AB: { $anchor: 'here', ...text }, GUID: text },
    });
    expect(schemas).toEqual({ AB2: ref('AB'), AB: text, _GUID: text });
  });

  it('lists all that it cannot keep, and then refuses no more than its source', () => {
    const far = { $ref: 'https://example.com/other.json' };
    const { schemas, lost, missingFiles } = imported({
      type: 'object',
      properties: {
        far,
        code: { ...text, pattern: '(?i)a' },
        either: { oneOf: [ref('Far'), text] },
        other: { ...text, not: ref('Far') },
        when: { ...text, if: far, then: false },
      },
      $defs: { Far: far },
    });
    expect(schemas.Imported.properties).toEqual({
      far: {},
      code: text,
      either: { anyOf: [ref('Far'), text] },
      other: text,
      when: text,
    });
    const places = new Set(lost.map((line) => line.split(':')[0]));
    expect(places).toEqual(
      new Set(['Far', ...['far', 'code', 'either', 'other', 'when'].map((key) => `Imported.${key}`)]),
    );
    expect(missingFiles.map(({ location }) => location)).toEqual([far.$ref]);
  });

  it('follows references into other files, by path and by $id, and back', () => {
    const { roots, copy, lost } = importFiles(
      {
        'shop/parts/address.yaml':
          'type: object\nproperties: { zip: { $ref: "urn:codes#zip" }, last: { $ref: ../order.json } }',
        'shop/order.json': {
          $id: 'https://example.com/order',
          type: 'object',
          properties: { to: { $ref: 'parts/address.yaml' } },
        },
        'codes.json': { $id: 'urn:codes', $defs: { zip: { $anchor: 'zip', ...text, pattern: '^\\d+$' } } },
      },
      { startsAtFirst: true },
    );
    expect([roots, lost]).toEqual([['Address'], []]);
    expect(copy({ last: { to: { zip: 'x' } } })).toMatch(/^last.to.zip must match/);
  });

  const DRAFT_4 = 'http://json-schema.org/draft-04/schema#';
  const some = (properties: object, more: object) => ({ type: 'object', properties, ...more });

  it.each<[string, object, unknown[], unknown[]]>([
    ['a default', some({ on: { type: 'boolean', default: true } }, {}), [{}], [{ on: 1 }]],
    ['no type', { minimum: 3, format: 'date' }, [null, [], 3, '2025-01-01'], [2, 'x']],
    [
      'positions',
      { $schema: DRAFT_4, type: 'array', items: [text], additionalItems: false },
      [[], ['a']],
      [[1], ['a', 'b']],
    ],
    [
      'dependencies',
      { dependencies: { a: ['b'], c: { maxProperties: 1 } } },
      [{ a: 1, b: 2 }, { c: 1 }],
      [{ a: 1 }, { c: 1, b: 1 }],
    ],
    ['a keyword of a later draft', { $schema: DRAFT_4, ...text, const: 'a' }, ['b'], [1]],
    ['a pattern without Unicode mode', { ...text, pattern: '^[\\w-.]\\_{a}\\-$' }, ['-_{a}-'], ['!_{a}-']],
    [
      'keys of one pattern',
      { type: 'object', patternProperties: { '^x': text }, additionalProperties: false },
      [{ x1: 'a' }],
      [{ y: 'a' }, { x: 1 }],
    ],
    [
      'a rule on keys that are not listed',
      some({ a: text }, { minProperties: 2 }),
      [{ a: 'a', z: 1 }],
      [{ a: 'a' }],
    ],
    [
      'items that differ in such a key',
      { type: 'array', uniqueItems: true, items: some({ a: text }, {}) },
      [[{ z: 1 }, { z: 2 }]],
      [[{}, {}]],
    ],
    [
      'one of two keys',
      some({ a: text, b: text }, { oneOf: [{ required: ['a'] }, { required: ['b'] }] }),
      [{ b: 'b' }],
      [{}, { a: 'a', b: 'b' }],
    ],
    [
      'variants that differ in a format',
      {
        oneOf: [
          { ...text, format: 'email' },
          { ...text, format: 'uri' },
        ],
      },
      ['a@b.c'],
      [1],
    ],
    [
      'unevaluated keys',
      { allOf: [some({ a: text }, {})], unevaluatedProperties: false },
      [{ a: 'a' }],
      [{ b: 'b' }],
    ],
    [
      'a type merged into itself',
      some({ next: { allOf: [{ $ref: '#' }, { required: ['id'] }] } }, {}),
      [{ next: { id: 1 } }],
      [{ next: {} }],
    ],
  ])('with %s, values pass unchanged or are refused as by the source', (_, schema, good, bad) => {
    const { copy } = imported(schema);
    expect(good.map(copy)).toEqual(good);
    for (const value of bad) expect(copy(value)).toMatch(/ (must|needs|is) /);
  });

  it('reads an exported type back as the same type', () => {
    const project = {
      ...newProject('Test'),
      $defs: exact({
        Node: { type: 'object', properties: { next: ref('Node'), id: ref('Id') } },
        Id: text,
      }) as JsonObject,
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
      type: object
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
  ])('explains why %j cannot be read', (source, message) => expect(() => imported(source)).toThrow(message));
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
