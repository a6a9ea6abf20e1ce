// What a programmer would write to turn the XML orders into typed JSON. Arguments: the input file and the output file.
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { readFileSync, writeFileSync } from 'node:fs';

const all = (parent: XmlElement | null | undefined, name: string): XmlElement[] =>
  (parent?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && child.name === name,
  );

const first = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  parent?.children.find((child): child is XmlElement => child instanceof XmlElement && child.name === name);

const text = (parent: XmlElement | undefined, name: string): string | undefined => first(parent, name)?.text;

const [input = '', output = ''] = process.argv.slice(2);
const order = all(parseXml(readFileSync(input, 'utf8')).root, 'order').map((element) => {
  const customer = first(element, 'customer');
  return {
    id: Number(text(element, 'id')),
    status: text(element, 'status'),
    customer: {
      id: Number(text(customer, 'id')),
      first: text(customer, 'first'),
      last: text(customer, 'last'),
      city: text(customer, 'city'),
    },
    lines: all(element, 'lines').map((line) => ({
      sku: text(line, 'sku'),
      qty: Number(text(line, 'qty')),
      price: Number(text(line, 'price')),
    })),
  };
});
writeFileSync(output, JSON.stringify({ order }));
