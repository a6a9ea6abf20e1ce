// Random documents, and what they say, as read by a parser that shares no code with ours.
import { parseXml, XmlElement, XmlText } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { SCHEMA_INSTANCE, XML_NAMESPACE } from '../names.ts';

const NAMESPACES = ['urn:one', 'urn:two'];
const TEXTS = ['', 'x', ' 7 ', '1', 'a &amp; b', '<![CDATA[<]]>', '2025-03-01Z', '\n', ' '];

interface Node {
  name: string;
  attributes: string[];
  content: (Node | string)[];
}

const rarely = <Item>(item: fc.Arbitrary<Item>, oneIn: number): fc.Arbitrary<Item[]> =>
  fc.oneof(
    { weight: oneIn - 1, arbitrary: fc.constant([]) },
    { weight: 1, arbitrary: item.map((one) => [one]) },
  );

const declaration = (name: string, ...more: string[]): fc.Arbitrary<string> =>
  fc.constantFrom(...NAMESPACES, ...more).map((namespace) => `${name}="${namespace}"`);

const attributes = fc
  .tuple(
    rarely(declaration('xmlns', ''), 8),
    rarely(declaration('xmlns:p'), 10),
    rarely(fc.constantFrom('id="1"', 'id=""', 'id="a&#10;b"'), 4),
    rarely(fc.constantFrom('p:id="2"', 'xml:lang="de"'), 10),
    rarely(fc.constantFrom('xsi:type="p:T"', 'xsi:type="T"', 'xsi:type="q:T"'), 20),
    rarely(fc.constant('xsi:nil="true"'), 25),
  )
  .map((chosen) => chosen.flat());

const name = fc.constantFrom('a', 'a', 'b', 'b', 'c', 'item', 'p:a', 'q:a', 'q:b');
const text = fc.constantFrom(...TEXTS);

function nodeOf(depth: number): fc.Arbitrary<Node> {
  const leaf = text.map((one) => [one]);
  if (depth === 0) return fc.record({ name, attributes, content: leaf });
  const inner = nodeOf(depth - 1);
  const children = fc.array(inner, { minLength: 1, maxLength: 4 });
  const content = fc.oneof(
    { weight: 3, arbitrary: leaf },
    { weight: 12, arbitrary: children.map((all) => all.toSorted((x, y) => x.name.localeCompare(y.name))) },
    { weight: 1, arbitrary: children },
    { weight: 1, arbitrary: fc.array(fc.oneof(inner, text), { maxLength: 3 }) },
  );
  return fc.record({ name, attributes, content });
}

const written = (node: Node | string): string =>
  typeof node === 'string'
    ? node
    : `<${[node.name, ...node.attributes].join(' ')}>${node.content.map(written).join('')}</${node.name}>`;

/** Few names and few namespaces, so that they meet in every way. */
export const documents = fc
  .tuple(nodeOf(3), declaration('xmlns:q'), rarely(declaration('xmlns'), 2))
  .map(([{ content }, q, rest]) =>
    written({
      name: 'r',
      attributes: ['xmlns:p="urn:one"', q, `xmlns:xsi="${SCHEMA_INSTANCE}"`, ...rest],
      content,
    }),
  );

function meaningOfElement(
  { name, attributes, children }: XmlElement,
  outer: Record<string, string>,
): unknown {
  const scope = { ...outer };
  const isDeclaration = (attribute: string): boolean => /^xmlns(?::|$)/.test(attribute);
  for (const [attribute, value] of Object.entries(attributes))
    if (isDeclaration(attribute)) scope[attribute.slice('xmlns:'.length)] = value;
  const expanded = (spelled: string, otherwise = ''): string => {
    const [local, prefix] = spelled.split(':').reverse();
    return `{${prefix === undefined ? otherwise : scope[prefix]}}${local}`;
  };
  const own = Object.entries(attributes)
    .filter(([attribute]) => !isDeclaration(attribute))
    .map(([attribute, value]) => {
      const isTypeName = expanded(attribute) === `{${SCHEMA_INSTANCE}}type`;
      return `${expanded(attribute)}=${isTypeName ? expanded(value, scope['']) : value}`;
    });
  const hasElements = children.some((child) => child instanceof XmlElement);
  const content = children.flatMap((child): unknown[] => {
    if (child instanceof XmlElement) return [meaningOfElement(child, scope)];
    if (!(child instanceof XmlText)) return [];
    // Space between elements, and space with a line break where there is no text, only lay a file out.
    const isLayout = child.text.trim() === '' && (hasElements || child.text.includes('\n'));
    return isLayout || child.text === '' ? [] : [hasElements ? child.text.trim() : child.text];
  });
  return [expanded(name, scope['']), own.sort(), ...content];
}

/** Equal for documents with the same elements, attributes, namespaces, values and order, whatever their prefixes. */
export const meaningOf = (text: string): unknown =>
  meaningOfElement(parseXml(text).root as XmlElement, { xml: XML_NAMESPACE });
