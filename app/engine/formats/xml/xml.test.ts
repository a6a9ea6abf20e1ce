import { describe, expect, it } from 'vitest';
import { exact, parsed } from '../../types/testing/schemas.ts';
import { readDocument, writeDocument } from '../documents.ts';
import {
  boolean,
  list,
  nullable,
  number,
  object,
  placesOf,
  problemsOf,
  read,
  sample,
  string,
  write,
} from '../testing/documents.ts';

const order = object({ '@id': string, line: list(object({ sku: string, qty: number })) });
const line = '<line><sku>a &amp; b</sku><qty> 2 </qty></line>';
const item = { sku: 'a & b', qty: 2 };
const body = async (value: unknown) => (await write('xml', value)).text.replace(/^.*\n/, '').trimEnd();

describe('reading XML', () => {
  it.each([0, 1, 2])('lets the type make a list of %i elements', async (count) => {
    expect(
      await read('xml', `\n<?xml version="1.0"?><any id="007">${line.repeat(count)}</any>`, order),
    ).toEqual({
      '@id': '007',
      line: Array(count).fill(item),
    });
  });

  it('reads root lists and lists in lists', async () => {
    expect(await read('xml', '<r><item><item>1</item></item><item/></r>', list(list(number)))).toEqual([
      [1],
      [],
    ]);
    expect(await read('xml', '<r><n>1</n><n>2</n></r>', list(number))).toEqual([1, 2]);
    await expect(read('xml', '<r><n>1</n><m>2</m></r>', list(number))).rejects.toThrow(/one name/);
  });

  it('reads prefixes, CDATA, comments and text beside attributes', async () => {
    const text =
      '<s:r xmlns:s="urn:s"><s:a>x<!-- c --><![CDATA[<y>]]></s:a><p unit="kg">2.50</p><ok>1</ok></s:r>';
    const type = object(
      { a: string, p: object({ '@unit': string, '#text': number }), ok: boolean },
      { additionalProperties: false },
    );
    expect(await read('xml', text, type)).toEqual({
      a: 'x<y>',
      p: { '@unit': 'kg', '#text': 2.5 },
      ok: true,
    });
  });

  it('reads empty, nil and absent elements by their keys', async () => {
    const keys = { a: string, b: nullable(number), c: nullable(string), d: nullable(string), e: number };
    const type = object(keys, { required: ['a', 'b', 'c', 'd'] });
    expect(await read('xml', '<r><a/><b/><c xsi:nil="true"/><e/></r>', type)).toEqual({
      a: '',
      b: null,
      c: null,
      d: null,
    });
  });

  it('chooses a variant by trying each', async () => {
    const type = list({ oneOf: [object({ id: number }), object({ name: string, tag: list(string) })] });
    expect(await read('xml', '<r><item><id>1</id></item><item><name>2</name></item></r>', type)).toEqual([
      { id: 1 },
      { name: '2', tag: [] },
    ]);
  });

  it('reports every fault with its path and line', async () => {
    const text =
      '<o>\r\n<line><sku>a</sku>\r\n<sku>b</sku>\r\n<qty>1,5</qty></line>\r\n<line><sku><b/></sku></line></o>';
    expect(await placesOf(read('xml', text, order))).toEqual([
      ['missing-key', '/@id', 1],
      ['wrong-type', '/line/0/sku', 3],
      ['wrong-type', '/line/0/qty', 4],
      ['wrong-type', '/line/1/sku', 5],
      ['missing-key', '/line/1/qty', 5],
    ]);
  });

  it.each([
    ['<o><lines><line><sku>a</sku></line></lines></o>', /wraps a list/],
    ['<o><lines><n>1</n><SKU>a</SKU></lines></o>', /"SKU", which is not the key "sku"/],
    ['<o><lines sku="a"><n>1</n></lines></o>', /"@sku", which is not the key "sku"/],
  ])('says what it leaves behind of %s, though the keys are optional', async (text, notice) => {
    const { type } = parsed(object({ lines: list(object({ 'sku?': string, 'n?': number })) }));
    expect((await readDocument(text, { format: 'xml', type })).notices).toEqual([
      expect.stringMatching(notice),
    ]);
  });

  it('does not take a list in another letter case for an empty one', async () => {
    await expect(read('xml', '<o id="1"><Line/></o>', order)).rejects.toThrow(/line is missing.*"Line"/);
  });

  it.each([
    ['', 1, /empty/],
    ['<?xml version="1.0"?>\n<!-- c -->\n<!DOCTYPE r [<!ENTITY e "x">]><r>&e;</r>', 3, /DTD/],
    ['\n<r>\n<a></r>', 3, /end tag/],
    ['<r>a & b</r>', 1, /&amp;/],
    ['<r>&nbsp;</r>', 1, /nbsp/],
    ['<r/>\n<r/>', 2, /Extra content/],
  ])('refuses %j', async (text, at, cause) => {
    expect(await problemsOf(sample('xml', text))).toMatchObject([
      { code: 'invalid-xml', line: at, message: expect.stringMatching(cause) },
    ]);
  });

  it.each([600, 100_000])('refuses %i levels', async (depth) => {
    expect(await problemsOf(sample('xml', '<a>'.repeat(depth) + '</a>'.repeat(depth)))).toMatchObject([
      { code: 'limit' },
    ]);
  });

  it('gives a sample one shape at each place', async () => {
    const text = '<r><o><t>1</t><t>2</t><p c="EUR">3</p></o><o><t>4</t><p>5</p></o><o/></r>';
    expect(await sample('xml', text)).toEqual({
      o: [{ t: ['1', '2'], p: { '@c': 'EUR', '#text': '3' } }, { t: ['4'], p: { '#text': '5' } }, { t: [] }],
    });
  });
});

describe('writing XML', () => {
  it('writes attributes, repeated elements and items', async () => {
    expect(await body({ '@id': 'a"\n', line: [{ n: 1 }, { n: 2 }], note: '<b>&' })).toBe(
      '<out id="a&quot;&#10;"><line><n>1</n></line><line><n>2</n></line><note>&lt;b&gt;&amp;</note></out>',
    );
    expect(await body([1, [true]])).toBe('<out><item>1</item><item><item>true</item></item></out>');
  });

  it('escapes what a name cannot hold', async () => {
    expect(await body({ 'a b': 1, '1': 2, 'x:y': 3 })).toBe(
      '<out><_x0031_>2</_x0031_><a_x0020_b>1</a_x0020_b><x_x003A_y>3</x_x003A_y></out>',
    );
    expect(await body({ '@xmlns:x': 'urn:x', 'x:y': 3 })).toBe('<out xmlns:x="urn:x"><x:y>3</x:y></out>');
  });

  it('refuses a character that XML cannot hold', async () => {
    expect(await placesOf(write('xml', { a: ['ok', '\u0001'] }))).toEqual([
      ['invalid-xml', '/a/1', undefined],
    ]);
  });

  it('indents elements but never text', async () => {
    const { text } = await writeDocument(exact({ a: { b: 1 }, p: { '#text': 'x', i: 'y' } }), {
      format: 'xml',
      pretty: true,
    });
    expect(text).toBe(
      '<?xml version="1.0" encoding="UTF-8"?>\n<data>\n  <a>\n    <b>1</b>\n  </a>\n  <p>x<i>y</i></p>\n</data>\n',
    );
  });
});
