// Conversions to and from Json and its spellings.
import { raise, RunError } from '../json/errors.ts';
import { parseJson } from '../json/json-parse.ts';
import { excerpt, jsonText } from '../json/json-write.ts';
import type { Value } from '../json/values.ts';
import { readValue, strictly } from '../runtime/read.ts';
import { toJson } from '../runtime/write.ts';
import { describeType } from '../types/describe.ts';
import { JSON_TYPE, listOf, STRING, UNKNOWN, withoutNull } from '../types/model.ts';
import {
  ANY_RECEIVER,
  type Call,
  type FunctionDefinition,
  type Implementation,
  receiverOf,
  valueParameter,
} from './definition.ts';
import { FROM } from './makeup.ts';

/** Turns the faults of reading into one failed conversion. A limit stays a limit. */
export function asConversion(lead: () => string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RunError) || error.problems[0].code === 'limit') throw error;
    return raise('conversion-failed', `${lead()} ${error.problems[0].message}`);
  }
}

export const JSON_CONVERSIONS: FunctionDefinition[] = [
  {
    name: 'toJson',
    title: 'Convert to Json',
    family: 'Convert',
    help: 'Gives the value as it would be written in JSON. A String stays that text.',
    example: { expression: '"2025-03-31".toDate().toJson()', result: '"2025-03-31"' },
    receiver: ANY_RECEIVER,
    parameters: [],
    readsKeys: 'all',
    makeup: FROM.untraced,
    result: () => withoutNull(JSON_TYPE),
    implement:
      ({ receiver, options }) =>
      (value: Value) =>
        toJson(receiver, value, options),
  },
  {
    name: 'toJsonList',
    title: 'Convert to a List of Json',
    family: 'Convert',
    help: 'Turns each item into Json. It also lets a loop run over Json that holds a list.',
    caution: 'Fails if Json does not hold a list.',
    example: { expression: '"[1, true]".parseJson().toJsonList()', result: '[1,true]' },
    receiver: receiverOf('List or Json', 'list', 'json'),
    parameters: [],
    readsKeys: 'all',
    makeup: FROM.converted,
    result: () => listOf(JSON_TYPE),
    implement:
      ({ receiver, options }) =>
      (value: Value) => {
        const json = toJson(receiver, value, options);
        return Array.isArray(json) ? json : raise('conversion-failed', `${excerpt(json)} is not a list.`);
      },
  },
  {
    name: 'parseJson',
    searchWords: ['Parse JSON'],
    title: 'Read JSON text',
    family: 'Convert',
    help: 'Reads a text that holds JSON, with every digit.',
    caution: 'Fails if the text is not JSON.',
    example: { expression: '"{\\"id\\": 7}".parseJson().id', result: '7' },
    receiver: receiverOf('String', 'string'),
    parameters: [],
    result: () => JSON_TYPE,
    implement: () => (text: string) =>
      asConversion(
        () => `${excerpt(text)} is not JSON.`,
        () => parseJson(text),
      ),
  },
  {
    name: 'toJsonText',
    searchWords: ['stringify', 'toJsonString'],
    title: 'Write as JSON text',
    family: 'Convert',
    help: 'Writes the value as compact JSON in a String.',
    example: { expression: '{ id: 7 }.toJsonText()', result: '"{\\"id\\":7}"' },
    receiver: ANY_RECEIVER,
    parameters: [],
    readsKeys: 'all',
    makeup: FROM.untraced,
    result: () => STRING,
    implement:
      ({ receiver, options }) =>
      (value: Value) =>
        jsonText(toJson(receiver, value, options)),
  },
  {
    name: 'as',
    title: 'Check against a named type',
    family: 'Convert',
    help: 'Checks the value against a named type when the flow runs, so that its keys can be used.',
    caution: 'Fails if the value does not fit the type.',
    example: { expression: '"{\\"name\\": \\"Ada\\"}".parseJson().as(Customer).name', result: '"Ada"' },
    receiver: receiverOf(
      'Json, an object, a list or a One of',
      'json',
      'object',
      'dictionary',
      'list',
      'oneOf',
    ),
    parameters: [{ name: 'type', kind: 'typeName', starter: '' }],
    readsKeys: 'all',
    makeup: FROM.untraced,
    result: ({ args: [type = UNKNOWN] }) => withoutNull(type),
    implement({ receiver, args: [type = UNKNOWN], options }: Call): Implementation {
      const strict = strictly(options);
      return (value: Value) => {
        const json = toJson(receiver, value, options);
        return asConversion(
          () => `${excerpt(json)} does not fit the type ${describeType(type)}.`,
          () => readValue(type, json, strict),
        );
      };
    },
  },
  {
    name: 'orFail',
    searchWords: ['required', 'assert'],
    title: 'Fail when empty',
    family: 'Convert',
    help: 'Gives the value, and ends the run with an error if it is null.',
    caution: 'Fails the run if the value is null.',
    example: { expression: '["a"].first().orFail("The list is empty.")', result: '"a"' },
    receiver: ANY_RECEIVER,
    onNull: 'fails',
    parameters: [
      valueParameter('message', STRING, '"A value is missing."', { optional: true, takesNull: true }),
    ],
    readsKeys: 'none',
    makeup: FROM.receiver,
    result: ({ receiver }) => receiver,
    implement: () => (value: Value, message?: string | null) =>
      value ?? raise('null-not-allowed', message ?? 'A value is needed here, but it is null.'),
  },
];
