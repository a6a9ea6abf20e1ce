import { describe, expect, it } from 'vitest';
import { DEFAULT_OPTIONS } from '../../json/options.ts';
import { toJson } from '../../runtime/write.ts';
import { toSchema } from '../../schema/to-schema.ts';
import { loose, parsed } from '../../types/testing/schemas.ts';
import { readFile } from '../files.ts';
import {
  date,
  dateTime,
  list,
  nullable,
  number,
  object,
  placesOf,
  problemsOf,
  read,
  string,
  write,
} from '../testing/documents.ts';
import { inferFromMarkup } from './infer-markup.ts';
import { SCHEMA_INSTANCE } from './names.ts';

const XSI = `xmlns:xsi="${SCHEMA_INSTANCE}"`;
const within = (namespace: string, schema: object, more?: object) => ({
  ...schema,
  xml: { namespace, ...more },
});
const inferred = async (...texts: string[]) => loose(toSchema((await inferFromMarkup(texts)).type)) as object;
const body = async (value: unknown, schema: object) =>
  (await write('xml', value, schema)).text.replace(/^.*\n/, '').trimEnd();

/** Reads as a run does, and gives the value as JSON. */
async function noted(text: string, schema: object) {
  const { type } = parsed(schema);
  const { value, notices } = await readFile(new TextEncoder().encode(text), { format: 'xml', type });
  return [loose(toJson(type, value, DEFAULT_OPTIONS)), ...notices];
}
const saying = (words: RegExp) => expect.stringMatching(words);

describe('a document that goes through its inferred type', () => {
  it.each([
    '<s:Envelope xmlns:s="urn:soap"><s:Body><ping xmlns="urn:p"><n>1</n><m xmlns="">2</m></ping></s:Body></s:Envelope>',
    '<rss xmlns:dc="urn:dc" version="2.0"><title>T</title><dc:title xml:lang="de">U</dc:title></rss>',
    '<purchase-order><items><item>1</item><item>2</item></items></purchase-order>',
    '<r><l><a>1</a><c>3</c></l><l><a>1</a><b>2</b><c>3</c></l></r>',
    '<r><link>a</link><link xmlns="urn:atom">b</link></r>',
    `<r xmlns:xsd="urn:xsd" ${XSI} xsi:schemaLocation="a b"><v xsi:type="xsd:int">1</v></r>`,
    `<r ${XSI}><v unit="kg" xsi:nil="true"/><v unit="g">1</v></r>`,
    '<s:Fault xmlns:s="urn:soap" xmlns:app="urn:app"><code>app:Busy</code></s:Fault>',
    '<r><t xml:space="preserve"> </t><n>Bo<id>1</id></n></r>',
  ])('comes out as it was: %s', async (text) => {
    const schema = await inferred(text);
    const [value, ...notices] = await noted(text, schema);
    expect([await body(value, schema), notices]).toEqual([text, []]);
  });

  it.each([
    [
      '<r><p>Do <b>not</b> freeze</p><p><b>Hot</b></p></r>',
      { p: ['Do not freeze', 'Hot'] },
      /<p> has elements in its text/,
    ],
    [
      '<r><p id="1">Do <b>not</b> freeze</p></r>',
      { p: { '@id': '1', '#text': 'Do not freeze' } },
      /without their tags/,
    ],
    ['<r><a>1</a><b>2</b><a>3</a></r>', { a: ['1', '3'], b: '2' }, /order of the elements in <r>/],
    [
      '<r><l><a/><b/></l><l><b/><a/></l></r>',
      { l: Array(2).fill({ a: '', b: '' }) },
      /order of the elements in <l>/,
    ],
  ])('says what is lost: %s', async (text, value, notice) => {
    expect(await noted(text, await inferred(text))).toEqual([value, saying(notice)]);
  });
});

describe('inference', () => {
  it('joins samples by namespace, whatever their prefixes', async () => {
    const samples = [
      '<r xmlns:a="urn:x" id="1"><a:l>1</a:l></r>',
      '<r xmlns:b="urn:x"><b:l>2</b:l><b:l>3</b:l></r>',
    ];
    expect(await inferred(...samples)).toMatchObject({
      properties: { '@id': string, 'a:l': within('urn:x', list(string), { prefix: 'a' }) },
      required: ['a:l'],
    });
  });

  it('keeps the keys and kinds of a known type', async () => {
    const { type } = parsed(
      object({ Total: within('urn:x', number, { prefix: 'a' }), l: string }, { xml: { name: 'r' } }),
    );
    const text = '<r xmlns:b="urn:x"><b:Total>2.5</b:Total><l>y</l><l>z</l></r>';
    const { samples } = await inferFromMarkup([text], type);
    expect(samples.map(loose)).toEqual([{ Total: 2.5, l: ['y', 'z'] }]);
  });
});

describe('a key with a namespace', () => {
  const schema = object({ 'a:id': within('urn:x', string), 'a:line': within('urn:x', list(string)) });

  it('takes its name under any prefix', async () => {
    const text = '<r xmlns:b="urn:x"><b:id>1</b:id><b:line>a</b:line><line xmlns="urn:x">b</line></r>';
    expect(await noted(text, schema)).toEqual([{ 'a:id': '1', 'a:line': ['a', 'b'] }]);
  });

  it('takes no name of another namespace, and says so', async () => {
    const text = '<r xmlns:a="urn:y"><id xmlns="urn:x">1</id><a:line>a</a:line></r>';
    expect(await noted(text, schema)).toEqual([
      { 'a:id': '1', 'a:line': [] },
      saying(/urn:y, but the key "a:line" is in the namespace urn:x/),
    ]);
    expect(await problemsOf(read('xml', '<r xmlns:a="urn:y">\n<a:id>1</a:id></r>', schema))).toMatchObject([
      { code: 'missing-key', path: '/a:id', line: 2, message: saying(/namespace urn:y/) },
    ]);
  });

  it('is declared once, and lends its prefix to keys without one', async () => {
    const keys = { ...schema.properties, 'a:note': string, '@at': within('urn:z', string) };
    expect(await body({ 'a:id': '1', 'a:line': ['x'], 'a:note': 'n', '@at': 't' }, object(keys))).toBe(
      '<out xmlns:a="urn:x" xmlns:ns1="urn:z" ns1:at="t"><a:id>1</a:id><a:line>x</a:line><a:note>n</a:note></out>',
    );
  });

  it('needs no key for a default namespace', async () => {
    expect(await body({ a: '1' }, within('urn:x', object({ a: string }), { name: 'doc' }))).toBe(
      '<doc xmlns="urn:x"><a>1</a></doc>',
    );
  });

  it('says where the root is another', async () => {
    expect(await noted('<other>x</other>', within('urn:x', string, { name: 'doc' }))).toEqual([
      'x',
      saying(/<other> in no namespace.*<doc>/),
    ]);
  });
});

describe('a key without a namespace', () => {
  const titles = object({ item: list(object({ 'title?': string })) });
  it.each([
    [
      '<c xmlns="urn:m" xmlns:b="urn:m"><i>x</i><b:i>y</b:i></c>',
      object({ i: list(string) }),
      [{ i: ['x', 'y'] }],
    ],
    ['<c xmlns:a="urn:m" xmlns:b="urn:m"><b:i>y</b:i></c>', object({ 'a:i': string }), [{ 'a:i': 'y' }]],
    [
      '<c xmlns:b="urn:m"><n/><b:i>y</b:i></c>',
      object({ n: string, 'a:i': list(string) }),
      [{ n: '', 'a:i': [] }, saying(/prefixes differ/)],
    ],
    [
      '<c xmlns:m="urn:m"><item><title>P</title><m:title>Q</m:title></item></c>',
      titles,
      [{ item: [{ title: 'P' }] }],
    ],
    [
      '<c xmlns:m="urn:m"><item><title>P</title></item><item><m:title>Q</m:title></item></c>',
      titles,
      [{ item: [{ title: 'P' }, { title: 'Q' }] }, saying(/took both "title" in no namespace and "m:title"/)],
    ],
  ])('reads %s', async (text, schema, expected) => {
    expect(await noted(text, schema)).toEqual(expected);
  });

  it('says where a prefix could not be written', async () => {
    expect((await write('xml', { 'dc:creator': 'x' })).notices).toEqual([
      saying(/dc:creator has no namespace/),
    ]);
  });
});

describe('what XML Schema adds', () => {
  it.each([
    ['<r xmlns:my="urn:mine"><a my:nil="1">kept</a></r>', nullable(string), ['kept']],
    [`<r xmlns:i="${SCHEMA_INSTANCE}"><a i:nil="true"/></r>`, nullable(string), [null]],
    ['<r><a xsi:nil="true" unit="kg"/></r>', nullable(number), [null, saying(/marked as nil/)]],
    ['<r><a value="4"/></r>', nullable(number), [null, saying(/"@value"/)]],
    ['<r><a>2025-03-01+01:00</a></r>', date, ['2025-03-01', saying(/zone/)]],
    ['<r><a>2025-03-01+01:00</a></r>', dateTime, ['2025-03-01T00:00:00+01:00']],
    ['<r><a>2025-02-28T24:00:00Z</a></r>', dateTime, ['2025-03-01T00:00:00Z']],
    ['<r><a> x\n y </a></r>', { ...string, xml: { 'x-whitespace': 'collapse' } }, ['x y']],
    ['<!DOCTYPE r PUBLIC "-//[x]" "r.dtd"><r><a>x</a></r>', string, ['x']],
  ])('reads %s', async (text, type, [value, ...notices]) => {
    expect(await noted(text, object({ a: type }))).toEqual([{ a: value }, ...notices]);
  });

  it('reads an empty Binary as no bytes, where the type is made for XML', async () => {
    const schema = object({ v: { ...string, contentEncoding: 'base64' } }, { xml: { name: 'r' } });
    expect(await noted('<r><v/></r>', schema)).toEqual([{ v: '' }]);
  });

  it('defines no entity from a DOCTYPE that it ignores', async () => {
    await expect(read('xml', '<!DOCTYPE r SYSTEM "r.dtd"><r>&e;</r>', string)).rejects.toThrow(
      /&e; is not defined/,
    );
  });

  it('reads xsi:type in the prefixes of the type, and declares it again', async () => {
    const schema = await inferred(`<r xmlns:t="urn:t" ${XSI} xsi:type="t:Car"/>`);
    const typed = (namespace: string) =>
      read('xml', `<r xmlns:u="${namespace}" ${XSI} xsi:type="u:Van"/>`, schema);
    expect([await typed('urn:t'), await typed('urn:new')]).toEqual([
      { '@xsi:type': 't:Van' },
      { '@xsi:type': '{urn:new}Van' },
    ]);
    expect(await body(await typed('urn:new'), schema)).toMatch(/xmlns:ns1="urn:new" xsi:type="ns1:Van"/);
  });

  it('keeps extra elements in their place, with their namespaces', async () => {
    const schema = within('', object({ a: string, z: string }, { additionalProperties: true }), {
      name: 'r',
      'x-others-before': 'z',
    });
    const text = '<r xmlns:e="urn:e"><a>1</a><e:x>2</e:x><z>3</z></r>';
    expect(await body(await read('xml', text, schema), schema)).toBe(text);
  });

  it('writes a repeated sequence in turns, or names the place where it cannot', async () => {
    const groups = [{ sequence: [{ key: 'k' }, { key: 'v' }], min: 0, max: 'unbounded' }];
    const schema = object(
      { m: object({ k: list(string), v: list(string) }, { xml: { 'x-groups': groups } }) },
      { xml: { name: 'r' } },
    );
    const text = '<r><m><k>a</k><v>1</v><k>b</k><v>2</v></m></r>';
    const [value, ...notices] = await noted(text, schema);
    expect([await body(value, schema), notices]).toEqual([text, []]);
    expect(await placesOf(write('xml', { m: { k: ['a'], v: [] } }, schema))).toEqual([
      ['constraint', '/m', undefined],
    ]);
  });

  it('fills the keys of a name that stands twice by position', async () => {
    const schema = object({ a: string, b: string, a_2: { ...string, xml: { name: 'a' } } });
    expect(await read('xml', '<r><a>1</a><b>2</b><a>3</a></r>', schema)).toEqual({
      a: '1',
      b: '2',
      a_2: '3',
    });
  });
});
