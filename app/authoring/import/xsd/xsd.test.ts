import { describe, expect, it } from 'vitest';
import { importFiles } from '../testing/imports.ts';
import { xmllintVerdicts, xsd } from '../testing/xmllint.ts';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const element = (name: string, more = 'type="xs:int"') => `<xs:element name="${name}" ${more}/>`;
const sequence = (...members: string[]) => `<xs:sequence>${members.join('')}</xs:sequence>`;
const root = (content: string) =>
  `<xs:element name="r"><xs:complexType>${content}</xs:complexType></xs:element>`;
const complex = (name: string, content: string, more = '') =>
  `<xs:complexType name="${name}" ${more}>${content}</xs:complexType>`;
const derived = (way: string, base: string, content: string, holder = 'complexContent') =>
  `<xs:${holder}><xs:${way} base="${base}">${content}</xs:${way}></xs:${holder}>`;

interface Case {
  files: string | Record<string, string>;
  /** A valid document, and what it reads as. */
  reads: [string, unknown];
  refuses: [unknown, RegExp][];
}

const CASES: Record<string, Case> = {
  'import, a chameleon include and forms': {
    files: {
      'a.xsd': xsd(
        `<xs:include schemaLocation="chameleon.xsd"/><xs:import namespace="urn:b" schemaLocation="b.xsd"/>` +
          root(
            `${sequence(element('id', 'type="Code"'), '<xs:element ref="b:id"/>', element('plain', 'type="xs:int" form="unqualified"'))}<xs:attributeGroup ref="b:marks"/>`,
          ),
        'targetNamespace="urn:a" xmlns="urn:a" xmlns:b="urn:b" elementFormDefault="qualified"',
      ),
      'chameleon.xsd': xsd(`<xs:simpleType name="Code"><xs:restriction base="Short"/></xs:simpleType>
        <xs:simpleType name="Short"><xs:restriction base="xs:token"><xs:maxLength value="2"/></xs:restriction></xs:simpleType>`),
      'b.xsd': xsd(
        `${element('id')}<xs:attributeGroup name="marks"><xs:attribute name="v" form="qualified" type="xs:int" fixed="2" use="required"/></xs:attributeGroup>`,
        'targetNamespace="urn:b"',
      ),
    },
    reads: [
      '<x:r xmlns:x="urn:a" xmlns:y="urn:b" y:v="2"><x:id> a </x:id><y:id>1</y:id><plain>3</plain></x:r>',
      { '@b:v': 2, id: 'a', 'b:id': 1, plain: 3 },
    ],
    refuses: [
      [{ '@b:v': 3, id: 'abc', 'b:id': 1, plain: 3 }, /@b:v"\] must be one of 2.*\nid must have at most 2/],
    ],
  },
  'extension, restriction and all': {
    files:
      root(
        sequence(
          element('wide', 'type="Wide"'),
          element('narrow', 'type="Narrow"'),
          element('free', 'type="Free"'),
        ),
      ) +
      complex(
        'Base',
        `${sequence(element('a', 'type="xs:int" minOccurs="0"'))}<xs:attribute name="x"/><xs:attribute name="y"/>`,
      ) +
      complex('Wide', derived('extension', 'Base', sequence(element('b')))) +
      complex(
        'Narrow',
        derived('restriction', 'Base', `${sequence(element('a'))}<xs:attribute name="x" use="prohibited"/>`),
      ) +
      complex('Free', `<xs:all>${element('a')}${element('b')}</xs:all>`),
    reads: [
      '<r><wide x="1"><a>1</a><b>2</b></wide><narrow y="2"><a>1</a></narrow><free><b>2</b><a>1</a></free></r>',
      { wide: { '@x': '1', a: 1, b: 2 }, narrow: { '@y': '2', a: 1 }, free: { a: 1, b: 2 } },
    ],
    refuses: [
      [
        { wide: { b: 1 }, narrow: { '@x': '1' }, free: { a: 1, b: 2 } },
        /narrow.a is missing.*\n.*@x"\] is not a key/,
      ],
    ],
  },
  'an abstract type': {
    files: {
      'a.xsd': xsd(
        root(sequence(element('shape', 'type="s:Shape" maxOccurs="unbounded"'))) +
          complex('Shape', sequence(element('id')), 'abstract="true"') +
          complex('Circle', derived('extension', 's:Shape', sequence(element('size')))) +
          complex('Square', derived('extension', 's:Shape', sequence(element('size')))),
        'targetNamespace="urn:s" xmlns:s="urn:s"',
      ),
    },
    reads: [
      `<q:r xmlns:q="urn:s" ${XSI}><shape xsi:type="q:Square"><id>1</id><size>2</size></shape></q:r>`,
      { shape: [{ '@xsi:type': 's:Square', id: 1, size: 2 }] },
    ],
    refuses: [[{ shape: [{ id: 1, size: 2 }] }, /^shape\[0\] .* fits none of Circle, Square/]],
  },
  'a substitution group': {
    files:
      root(sequence('<xs:element ref="pay"/>')) +
      element('pay', 'type="xs:int" abstract="true"') +
      element('cash', 'substitutionGroup="pay"') +
      element('coins', 'substitutionGroup="cash"'),
    reads: ['<r><coins>1</coins></r>', { coins: 1 }],
    refuses: [
      [
        { cash: 1, coins: 1 },
        /^The value must have exactly one of cash and coins, but it has cash and coins\.$/,
      ],
      [{}, /but it has none\.$/],
    ],
  },
  'nillable, simple content and default': {
    files:
      root(
        `${sequence(element('a', 'type="xs:int" nillable="true"'), element('b', 'type="Sum" nillable="true" maxOccurs="2"'))}<xs:attribute name="d" default="x"/>`,
      ) +
      complex(
        'Sum',
        derived('extension', 'xs:decimal', '<xs:attribute name="unit" use="required"/>', 'simpleContent'),
      ),
    reads: [
      `<r ${XSI}><a xsi:nil="true"/><b unit="m" xsi:nil="true"/><b unit="m">1.5</b></r>`,
      {
        a: null,
        b: [
          { '@xsi:nil': true, '@unit': 'm' },
          { '@unit': 'm', '#text': 1.5 },
        ],
      },
    ],
    refuses: [
      [{ a: 1, b: [null] }, /^b\[0\] needs/],
      [{ a: 1, b: [{ '@unit': 'm' }] }, /#text"\] is missing/],
      [{ a: 1, b: [{ '@unit': 'm', '@xsi:nil': true, '#text': 1 }] }, /must have no content/],
    ],
  },
  'wildcards and anyType': {
    files: root(
      sequence(element('a', ''), '<xs:any namespace="##other" processContents="lax"/>', element('z')),
    ),
    reads: [
      '<r><a><b>1</b></a><o:x xmlns:o="urn:o">t</o:x><z>1</z></r>',
      expect.objectContaining({ a: { b: '1' }, z: 1 }),
    ],
    refuses: [
      [{ a: 1, z: 1 }, /must have an element of its own choosing/],
      [{ a: null, z: 1, 'o:x': 1, '@id': 1 }, /^a must not be null.*\n.*@id"\] is not a key/],
    ],
  },
  'empty elements': {
    files:
      root(sequence(element('a', ''), element('b', 'type="Empty"'), element('c', 'type="Text"'))) +
      complex('Empty', '') +
      complex('Text', derived('extension', 'xs:string', '<xs:attribute name="x"/>', 'simpleContent')),
    reads: ['<r><a/><b/><c x="1"/></r>', expect.objectContaining({ b: {}, c: { '@x': '1', '#text': '' } })],
    refuses: [],
  },
  'a group that holds itself through an element, and repeats': {
    files: `${root('<xs:group ref="g" maxOccurs="2"/>')}<xs:group name="g">${sequence(element('k'), `<xs:element name="v"><xs:complexType><xs:group ref="g" minOccurs="0"/></xs:complexType></xs:element>`)}</xs:group>`,
    reads: ['<r><k>1</k><v/><k>2</k><v><k>3</k><v/></v></r>', { k: [1, 2], v: [{}, { k: 3, v: {} }] }],
    refuses: [
      [{ k: [1, 2], v: [{}] }, /2 of "k".* 1 of "v"/],
      [
        { k: [1], v: [{ k: 1 }] },
        /^v\[0\].v is missing\. That is the rule where it has at least one of k and v\.$/,
      ],
    ],
  },
  redefine: {
    files: {
      'a.xsd': xsd(
        `<xs:redefine schemaLocation="b.xsd">${complex('T', derived('extension', 'T', sequence(element('b'))))}</xs:redefine>`,
      ),
      'b.xsd': xsd(element('r', 'type="T"') + complex('T', sequence(element('a')))),
    },
    reads: ['<r><a>1</a><b>2</b></r>', { a: 1, b: 2 }],
    refuses: [[{ a: 1 }, /^b is missing/]],
  },
};

it.each(Object.entries(CASES))('%s', async (_, { files, reads: [document, value], refuses }) => {
  const schemas = typeof files === 'string' ? { 'a.xsd': xsd(files) } : files;
  const { fromXml, toXml } = importFiles(schemas);
  const read = await fromXml(document);
  expect(read).toEqual(value);
  const copy = await toXml(read);
  expect(xmllintVerdicts(schemas, [document, copy]), copy).toEqual([true, true]);
  for (const [bad, message] of refuses) expect(await toXml(bad)).toMatch(message);
});

describe('what the user is told', () => {
  it('has documentation as descriptions, and lists what is not kept', () => {
    const note =
      '<xs:annotation><xs:documentation xml:lang="de">Nein</xs:documentation><xs:documentation>The\n  key.</xs:documentation></xs:annotation>';
    const { schemas, lost, missingFiles } = importFiles({
      'a.xsd': `<!DOCTYPE schema SYSTEM "XMLSchema.dtd">${xsd(
        `<xs:import namespace="urn:far" schemaLocation="https://example.com/far.xsd"/><xs:import namespace="urn:unused" schemaLocation="unused.xsd"/>
        <xs:element name="r"><xs:complexType>${sequence(`<xs:element name="a" type="xs:ID">${note}</xs:element>`, '<xs:element ref="f:sign"/>')}<xs:attribute ref="xml:lang"/></xs:complexType><xs:unique name="once"/></xs:element>`,
        'xmlns:f="urn:far"',
      )}`,
    });
    expect(schemas.r.properties).toMatchObject({
      a: { description: 'The key.' },
      '@xml:lang': { type: 'string' },
    });
    expect(lost).toEqual(
      [/^r: <unique once>/, /^r.a: That an ID/, /^r.sign: .*far.xsd, which is not among/].map((line) =>
        expect.stringMatching(line),
      ),
    );
    expect(missingFiles).toEqual([{ location: 'https://example.com/far.xsd', neededBy: 'a.xsd' }]);
  });

  const doubling = Array.from(
    { length: 40 },
    (_, n) => `<xs:group name="g${n}">${sequence(`<xs:group ref="g${n + 1}"/>`.repeat(2))}</xs:group>`,
  );

  it.each([
    [
      xsd(element('r', 'type="Nope"')),
      /^a.xsd: Not a valid XSD at line 1. None of the files defines the type Nope/,
    ],
    [xsd(element('r', 'type="p:T"')), /prefix of p:T is not declared/],
    [xsd(complex('T', derived('extension', 'T', ''))), /T is defined by itself/],
    [xsd('\n<xs:element>'), /^a.xsd: Not valid XML at line 2/],
    [`<!DOCTYPE s [<!ENTITY e "r">]>${xsd(element('&e;'))}`, /Undefined entity/],
    ['<order/>', /not an XSD: its root is <order>/],
    [
      xsd(
        `${root('<xs:group ref="g0"/>')}${doubling.join('')}<xs:group name="g40">${sequence(element('a'))}</xs:group>`,
      ),
      /20,000 elements/,
    ],
  ])('explains why XSD %# cannot be read', (text, message) =>
    expect(() => importFiles({ 'a.xsd': text })).toThrow(message),
  );
});
