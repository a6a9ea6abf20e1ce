// CSV and XML inside a text, read and written by the same code as files are.
import { checkParsed } from '../formats/check.ts';
import { withXml } from '../formats/xml/annotation.ts';
import { raiseAll } from '../json/errors.ts';
import { excerpt } from '../json/json-write.ts';
import type { Value } from '../json/values.ts';
import { toJson } from '../runtime/write.ts';
import { describeType } from '../types/describe.ts';
import { JSON_TYPE, STRING, type Type, withoutNull } from '../types/model.ts';
import { namedChoice } from './arguments.ts';
import { asConversion } from './convert-json.ts';
import { type Call, type FunctionDefinition, receiverOf, valueParameter } from './definition.ts';
import type { Kits } from './kits/index.ts';
import { FROM } from './makeup.ts';
import { TEXTS } from './text-parts.ts';

type Codec = Kits['csv' | 'xml']['codec'];
type Form = Parameters<Codec['parse']>[1]['form'];

const HOLDERS = receiverOf('A list, an object, Dictionary or Json', 'list', 'object', 'dictionary', 'json');
const SEPARATOR = namedChoice('separator', 'a separator', [',', ';', '\t', '|']);
const SEPARATED = [{ ...SEPARATOR.parameter, optional: true }];

const formWith = (separator?: string): Form =>
  separator === undefined ? undefined : { separator: SEPARATOR.read(separator) };

/** A function has no one to tell what a reader assumed, so the definitions' cautions say it. */
const notify = (): void => undefined;

const parsed = (codec: Codec, title: string, { options }: Call, text: string, form?: Form): Value =>
  asConversion(
    () => `${excerpt(text)} is not ${title}.`,
    () => {
      const { json, problems } = codec.parse(text, { type: JSON_TYPE, options, form, notify });
      raiseAll(problems);
      return json;
    },
  );

const parsedAs = (codec: Codec, type: Type, { options }: Call, text: string): Value =>
  asConversion(
    () => `${excerpt(text)} is not XML of the type ${describeType(type)}.`,
    () => checkParsed(codec.parse(text, { type, options, notify }), type, options),
  );

function written(codec: Codec, title: string, call: Call, value: Value, name = 'data', form?: Form): Value {
  // A String has no encoding of its own, so an XML declaration names the usual one.
  const options = { ...call.options, encoding: 'utf-8' };
  const json = toJson(call.receiver, value, options);
  return asConversion(
    () => `${excerpt(json)} cannot be written as ${title}.`,
    () => codec.write(json, { type: call.receiver, name, options, form, notify, pretty: false }),
  );
}

export const FORMAT_CONVERSIONS: FunctionDefinition[] = [
  {
    name: 'parseCsv',
    searchWords: ['text to columns', 'extract from file', 'TSV'],
    title: 'Read CSV text',
    family: 'Convert',
    help: 'Reads a table with a header as Json: a list of rows, in which every cell is text.',
    caution: 'Skips titles above the table and notes below it, as in a file. Fails if a row is broken.',
    example: { expression: '"a;b\\n1;x".parseCsv()', result: '[{"a":"1","b":"x"}]' },
    receiver: TEXTS,
    parameters: SEPARATED,
    result: () => JSON_TYPE,
    kit: () => 'csv',
    implement:
      (call, { csv }) =>
      (text: string, separator?: string) =>
        parsed(csv.codec, 'CSV', call, text, formWith(separator)),
  },
  {
    name: 'toCsvText',
    searchWords: ['create CSV table', 'convert to file'],
    title: 'Write as CSV text',
    family: 'Convert',
    help: 'Writes rows as a table with a header, as a CSV file would hold them.',
    example: { expression: '[{ a: 1, b: "x" }].toCsvText()', result: '"a,b\\n1,x\\n"' },
    receiver: HOLDERS,
    parameters: SEPARATED,
    readsKeys: 'all',
    makeup: FROM.untraced,
    result: () => STRING,
    kit: () => 'csv',
    implement:
      (call, { csv }) =>
      (value: Value, separator?: string) =>
        written(csv.codec, 'CSV', call, value, 'value', formWith(separator)),
  },
  {
    name: 'parseXml',
    searchWords: ['xpath', 'XML to JSON', 'FILTERXML'],
    title: 'Read XML text',
    family: 'Convert',
    help: 'Reads what the root element holds, by a named type as a file is read, or else as Json in which every simple value is text.',
    caution:
      'Without a type, an element is a list only where it repeats. Fails if the text is not XML, or does not fit.',
    example: { expression: '"<a id=\'7\'><b>x</b></a>".parseXml()', result: '{"@id":"7","b":"x"}' },
    receiver: TEXTS,
    parameters: [{ name: 'type', kind: 'typeName', starter: '', optional: true }],
    result: ({ args: [type] }) => (type ? withoutNull(type) : JSON_TYPE),
    kit: () => 'xml',
    implement:
      (call, { xml }) =>
      (text: string) =>
        call.args[0] ? parsedAs(xml.codec, call.args[0], call, text) : parsed(xml.codec, 'XML', call, text),
  },
  {
    name: 'toXmlText',
    searchWords: ['JSON to XML'],
    title: 'Write as XML text',
    family: 'Convert',
    help: 'Writes the value as an XML document, whose root has the name that is given, else the one in its type, else data.',
    example: { expression: '{ b: "x" }.toXmlText("a").after("\\n")', result: '"<a><b>x</b></a>\\n"' },
    receiver: HOLDERS,
    parameters: [valueParameter('root', STRING, '"data"', { optional: true })],
    readsKeys: 'all',
    makeup: FROM.untraced,
    result: () => STRING,
    kit: () => 'xml',
    implement:
      (call, { xml }) =>
      (value: Value, root?: string) => {
        const receiver = root === undefined ? call.receiver : withXml(call.receiver, { name: root });
        return written(xml.codec, 'XML', { ...call, receiver }, value);
      },
  },
];
