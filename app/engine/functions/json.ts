// Functions that look into Json, whose shape is known only in the run.
import { isNumeric } from '../json/numbers.ts';
import type { Json } from '../json/values.ts';
import { JSON_TYPE, listOf, STRING } from '../types/model.ts';
import { type FunctionDefinition, receiverOf, valueParameter } from './definition.ts';
import { FROM } from './makeup.ts';

const JSON_VALUES = receiverOf('Json', 'json');
const KINDS = ['text', 'number', 'boolean', 'list', 'object', 'null'] as const;

function kindOf(json: Json): (typeof KINDS)[number] {
  if (json === null) return 'null';
  if (isNumeric(json)) return 'number';
  if (typeof json === 'object') return Array.isArray(json) ? 'list' : 'object';
  return typeof json === 'string' ? 'text' : 'boolean';
}

function descendants(root: Json, wanted: string): Json[] {
  const found: Json[] = [];
  const visit = (json: Json, key?: string | number): void => {
    if (key === wanted) found.push(json);
    if (json instanceof Map || Array.isArray(json)) json.forEach(visit);
  };
  visit(root);
  return found;
}

export const JSON_FUNCTIONS: FunctionDefinition[] = [
  {
    name: 'kind',
    searchWords: ['TYPE', 'typeof', 'ISNUMBER', 'ISTEXT'],
    title: 'Kind of value',
    family: 'Object',
    help: 'What Json holds: "text", "number", "boolean", "list", "object" or "null".',
    example: { expression: '"[1]".parseJson().kind()', result: '"list"' },
    receiver: JSON_VALUES,
    onNull: 'givesValue',
    parameters: [],
    readsKeys: 'none',
    makeup: FROM.untraced,
    result: () => ({ ...STRING, constraints: { enum: [...KINDS] } }),
    implement: () => kindOf,
  },
  {
    name: 'descendants',
    searchWords: ['recursive', 'deep search', 'JSONPath'],
    title: 'Values of a key at any depth',
    family: 'Object',
    help: 'Every value that stands under this key, however deep, in the order of the document.',
    example: { expression: '{ id: 1, kids: [{ id: 2 }] }.toJson().descendants("id")', result: '[1,2]' },
    receiver: JSON_VALUES,
    parameters: [valueParameter('key', STRING, '"id"')],
    readsKeys: 'all',
    makeup: FROM.untraced,
    result: () => listOf(JSON_TYPE),
    implement: () => descendants,
  },
];
