// A made-up standard of UBL's size and build: a file for each of 65 documents over shared libraries, in which 240
// aggregates hold each other and 900 basic elements each have a type of their own.
import type { SchemaFile } from '../files.ts';

const THINGS =
  `Party Address Item Price Tax Delivery Payment Contact Period Shipment Package Location Account Contract Allowance
  Attachment Certificate Consignment Country Dimension Document Equipment Event Goods Hazard Line Meter Person Route Stage`.split(
    /\s+/,
  );
const ROLES = ['', 'Buyer', 'Seller', 'Origin', 'Final', 'Planned', 'Actual', 'Previous'];
const VALUES = {
  ID: 'Identifier',
  Code: 'Code',
  Name: 'Text',
  Note: 'Text',
  Amount: 'Amount',
  Quantity: 'Quantity',
  Date: 'Date',
  Indicator: 'Indicator',
};
const CORE_TYPES = {
  Identifier: ['normalizedString', 'schemeID', 'optional'],
  Code: ['normalizedString', 'listID', 'optional'],
  Text: ['string', 'languageID', 'optional'],
  Amount: ['decimal', 'currencyID', 'required'],
  Quantity: ['decimal', 'unitCode', 'optional'],
  Date: ['date'],
  Indicator: ['boolean'],
};

const AGGREGATES = ROLES.flatMap((role) => THINGS.map((thing) => role + thing));
const BASICS = AGGREGATES.slice(0, 113).flatMap((aggregate) =>
  Object.entries(VALUES).map(([value, core]) => [aggregate + value, core] as const),
);

const noted = (words: string): string =>
  `<xs:annotation><xs:documentation><Component><Kind>Part</Kind><Definition>${words}</Definition></Component></xs:documentation></xs:annotation>`;

function file(path: string, namespace: string, imports: string[], content: string[]): SchemaFile {
  const bindings = ['core', 'cbc', 'cac']
    .map((prefix) => `xmlns:${prefix}="urn:example:${prefix}"`)
    .join(' ');
  const links = imports.map(
    (name) => `<xs:import namespace="urn:example:${name}" schemaLocation="../common/${name}.xsd"/>`,
  );
  const start = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="urn:example:${namespace}" ${bindings} targetNamespace="urn:example:${namespace}" elementFormDefault="qualified">`;
  return { path, text: [start, ...links, ...content, '</xs:schema>'].join('\n') };
}

/** The first basic element is required, and all else is optional. Strides that are prime spread the members evenly. */
function aggregate(name: string, seed: number, size: number): string {
  const member = (reference: string, index: number): string =>
    `<xs:element ref="${reference}" minOccurs="${Number(index === 0)}" maxOccurs="${index % 4 === 3 ? 'unbounded' : 1}">${noted(`The ${reference.slice(4)} of this ${name}, as the sender knows it.`)}</xs:element>`;
  const basics = Array.from(
    { length: size },
    (_, index) => `cbc:${BASICS[(seed * 8 + index * 37) % BASICS.length]?.[0]}`,
  );
  const inner = Array.from(
    { length: Math.ceil(size / 2) },
    (_, index) => `cac:${AGGREGATES[(seed * 7 + index * 31 + 1) % AGGREGATES.length]}`,
  );
  return `<xs:element name="${name}" type="${name}Type"/><xs:complexType name="${name}Type">${noted(`A ${name}.`)}<xs:sequence>${[...basics, ...inner].map(member).join('\n')}</xs:sequence></xs:complexType>`;
}

const withText = (name: string, base: string, attribute = ''): string =>
  `<xs:complexType name="${name}Type"><xs:simpleContent><xs:extension base="${base}">${attribute}</xs:extension></xs:simpleContent></xs:complexType>`;

/** The first file is `maindoc/Invoice.xsd`. */
export function largeXsd(): SchemaFile[] {
  const documents = ['Invoice', 'Order', ...AGGREGATES.slice(0, 63).map((name) => `${name}Report`)];
  const core = Object.entries(CORE_TYPES).map(([name, [base, attribute, use]]) =>
    withText(
      name,
      `xs:${base}`,
      attribute && `<xs:attribute name="${attribute}" type="xs:normalizedString" use="${use}"/>`,
    ),
  );
  const basics = BASICS.map(
    ([name, type]) => `<xs:element name="${name}" type="${name}Type"/>${withText(name, `core:${type}Type`)}`,
  );
  return [
    ...documents.map((name, index) =>
      file(`maindoc/${name}.xsd`, name, ['cbc', 'cac'], [aggregate(name, index, 36)]),
    ),
    file(
      'common/cac.xsd',
      'cac',
      ['cbc'],
      AGGREGATES.map((name, index) => aggregate(name, index, 4 + ((index * 5) % 18))),
    ),
    file('common/cbc.xsd', 'cbc', ['core'], basics),
    file('common/core.xsd', 'core', [], core),
  ];
}
