// Holds imported XSDs to xmllint, both ways: what is written is valid, and what is valid can be read and written again.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { resolve } from '../../../engine/types/model.ts';
import { importFiles } from '../testing/imports.ts';
import { xmllintVerdicts, xsd } from '../testing/xmllint.ts';

const isXml = (result: unknown): result is string => typeof result === 'string' && result.startsWith('<?xml');

async function holdToXmllint(schema: string, valuesFor: (type) => unknown[], documents: string[]) {
  const { type, toXml, fromXml } = importFiles({ 'a.xsd': schema });
  const written = (await Promise.all(valuesFor(type).map(toXml))).filter(isXml);
  const read = await Promise.all(documents.map(fromXml));
  const copies = await Promise.all(read.map((value) => (typeof value === 'string' ? value : toXml(value))));
  const all = [...documents, ...written, ...copies.filter(isXml)];
  const verdicts = xmllintVerdicts({ 'a.xsd': schema }, all);
  if (!verdicts) return undefined;
  expect(all.filter((_, index) => index >= documents.length && !verdicts[index])).toEqual([]);
  const refused = documents.flatMap((text, index) =>
    verdicts[index] && !isXml(copies[index]) ? `${text}: ${copies[index]}` : [],
  );
  return { refused, written: written.length };
}

const bounds = fc.constantFrom(
  [1, 1],
  [1, 1],
  [1, 1],
  [0, 1],
  [0, 1],
  [0, 'unbounded'],
  [1, 'unbounded'],
  [1, 2],
  [2, 3],
);
const { group } = fc.letrec((tie) => ({
  element: fc.record({ name: fc.constantFrom(...'abcdefgh'), bounds }),
  group: fc.record({
    kind: fc.constantFrom('sequence', 'choice'),
    bounds,
    members: fc.array(fc.oneof({ maxDepth: 2 }, tie('element'), tie('element'), tie('group')), {
      minLength: 1,
      maxLength: 3,
    }),
  }),
}));

function spelled({ name, kind, members, bounds: [min, max] }) {
  const occurs = `minOccurs="${min}" maxOccurs="${max}"`;
  return name
    ? `<xs:element name="${name}" type="xs:int" ${occurs}/>`
    : `<xs:${kind} ${occurs}>${members.map(spelled).join('')}</xs:${kind}>`;
}

function instance({ name, kind, members, bounds: [min, max] }, pick) {
  const content = () =>
    name
      ? `<${name}>1</${name}>`
      : (kind === 'choice' ? [members[pick(members.length)]] : members)
          .map((member) => instance(member, pick))
          .join('');
  return Array.from({ length: min + pick((max === 'unbounded' ? 2 : max) - min + 1) }, content).join('');
}

it('any content model', async () => {
  let written = 0;
  await fc.assert(
    fc.asyncProperty(
      group,
      fc.constantFrom('', 'qualified', 'unqualified'),
      fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat(59)))),
      async (model, form, numbers) => {
        const pick = (count) => numbers.next().value % count;
        const schema = xsd(
          `<xs:element name="r"><xs:complexType>${spelled(model)}</xs:complexType></xs:element>`,
          form && `targetNamespace="urn:r" elementFormDefault="${form}"`,
        );
        const [tag, declaration] = {
          '': ['r', ''],
          qualified: ['r', ' xmlns="urn:r"'],
          unqualified: ['p:r', ' xmlns:p="urn:r"'],
        }[form];
        const documents = Array.from(
          { length: 10 },
          () => `<${tag}${declaration}>${instance(model, pick)}</${tag}>`,
        );
        const valueOf = (type) =>
          Object.fromEntries(
            [...resolve(type).fields]
              .filter(([, { required }]) => required || pick(2))
              .map(([key, field]) => [key, field.type.kind === 'list' ? Array(pick(5)).fill(1) : 1]),
          );
        const result = await holdToXmllint(
          schema,
          (type) => Array.from({ length: 30 }, () => valueOf(type)),
          documents,
        );
        // A model in which an element could stand for two declarations is no valid XSD.
        fc.pre(result !== undefined);
        written += result.written;
        expect(result.refused).toEqual([]);
      },
    ),
    { numRuns: 60 },
  );
  expect(written).toBeGreaterThan(300);
});

const TEXTS = [
  ...[
    '',
    ' ',
    'a',
    'ab',
    'A1',
    'a b',
    ' a',
    'a  b',
    'a:b',
    'é',
    '$^',
    'en-GB',
    'true',
    'false',
    '0',
    '1',
    '-1',
    '007',
    '1 2',
    '1 x',
  ],
  ...[
    '12.5',
    '1.25',
    '123.45',
    '0.001',
    '127',
    '128',
    '256',
    '70000',
    '1000',
    '4294967296',
    '2024',
    '2024-02',
    '--02',
    '--02-29',
    '---31',
  ],
  ...[
    '2024-02-29',
    '2023-02-29',
    '1999-12-31',
    '2024-02-29T10:00:00Z',
    '2024-02-29T10:00:00',
    '10:00:00',
    '25:00:00',
    '10:00',
  ],
  ...['P1D', 'P1W', 'PT1.5S', 'PT1,5S', 'QQ==', 'QUI=', 'QUJD', 'QUJDRA==', '0a', '0a0B'],
];
const restriction = (base, facets = '') =>
  `<xs:restriction base="xs:${base}">${facets.replace(/(\w+)=(\S+)/g, '<xs:$1 value="$2"/>')}</xs:restriction>`;

it.each([
  ...`string normalizedString token language Name NCName NMTOKEN NMTOKENS boolean decimal float double integer positiveInteger
    nonPositiveInteger negativeInteger nonNegativeInteger long int short byte unsignedLong unsignedInt unsignedShort unsignedByte
    date dateTime time gYear gYearMonth gMonth gMonthDay gDay duration hexBinary base64Binary`
    .split(/\s+/)
    .map((base) => restriction(base)),
  ...[
    ['string', 'length=2'],
    ['token', 'minLength=1 maxLength=3'],
    ['token', 'enumeration=a enumeration=ab'],
    ['string', 'pattern=a|\\d+ pattern=$^'],
    ['string', 'pattern=\\i\\c*'],
    ['string', 'pattern=[\\w-[a-z]]+'],
    ['string', 'pattern=[^\\s\\d\\-]+'],
    ['string', 'pattern=\\p{IsBasicLatin}\\S?'],
    ['token', 'pattern=.a|a.b'],
    ['decimal', 'totalDigits=3'],
    ['decimal', 'totalDigits=4 fractionDigits=1 minExclusive=0'],
    ['decimal', 'pattern=\\d+\\.\\d{2}'],
    ['int', 'totalDigits=3 maxExclusive=256'],
    ['int', 'enumeration=007 enumeration=1'],
    ['boolean', 'pattern=0|1'],
    ['date', 'minInclusive=2000-01-01'],
    ['date', 'maxExclusive=2024-02-29'],
    ['dateTime', 'pattern=.*Z'],
    ['base64Binary', 'minLength=2 maxLength=2'],
    ['base64Binary', 'maxLength=3'],
    ['hexBinary', 'length=1'],
    ['NMTOKENS', 'length=2'],
  ].map(([base, facets]) => restriction(base, facets)),
  '<xs:list itemType="xs:integer"/>',
  '<xs:union memberTypes="xs:date xs:byte xs:boolean"/>',
  `<xs:union memberTypes="xs:gYear"><xs:simpleType>${restriction('string', 'enumeration=a')}</xs:simpleType></xs:union>`,
])('%s', async (derivation) => {
  const schema = xsd(`<xs:simpleType name="T">${derivation}</xs:simpleType>
    <xs:element name="r"><xs:complexType><xs:sequence><xs:element name="v" type="T"/></xs:sequence></xs:complexType></xs:element>`);
  const values = [...TEXTS, ...TEXTS.map(Number).filter(Number.isFinite), 1e22, 1e-9, true, null].map(
    (v) => ({ v }),
  );
  // Against the specification, xmllint takes NMTOKENS without a token, and skips what is not base64.
  const isJudged = (text) => !/NMTOKENS|Binary/.test(derivation) || /^\w[\w= ]*$/.test(text);
  const result = await holdToXmllint(
    schema,
    () => values,
    TEXTS.filter(isJudged).map((text) => `<r><v>${text}</v></r>`),
  );
  expect(result?.refused).toEqual([]);
  expect(result.written).toBeGreaterThan(0);
});
