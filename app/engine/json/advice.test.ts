import { expect, test } from 'vitest';
import { readValue } from '../runtime/read.ts';
import { DATE, INTEGER, objectOf, STRING, type Type } from '../types/model.ts';
import { advised, forSender, withoutAdvice } from './advice.ts';
import type { RunError } from './errors.ts';
import { parseJson } from './json-parse.ts';
import { DEFAULT_OPTIONS } from './options.ts';

function faultOf(type: Type, text: string) {
  try {
    readValue(type, parseJson(text), DEFAULT_OPTIONS);
  } catch (error) {
    return (error as RunError).problems[0];
  }
  throw new Error(`${text} was read.`);
}

const named = objectOf([['name', STRING]]);
const either: Type = { kind: 'oneOf', exclusive: true, variants: [named, objectOf([['id', INTEGER]])] };

test.each<[Type, string, string]>([
  [named, '{}', 'name is missing. It needs a String: add it.'],
  [named, '{"name":null}', 'name needs a String, but it is null.'],
  [named, '{"name":5}', 'name needs a String, but it is the number 5.'],
  [{ ...named, extras: 'refuse' }, '{"name":"","a":1}', 'a is not a key of this type. Remove it.'],
  [INTEGER, '1.5', 'The value needs an Integer, but it is the number 1.5. That has a fraction.'],
  [DATE, '"May"', 'The value needs a Date, but it is the text "May". Write it like 2025-03-31.'],
])('a sender gets the cause alone: %#', (type, text, cause) => {
  const fault = faultOf(type, text);
  expect(forSender(fault)).toEqual({ code: fault.code, path: fault.path, message: cause });
  expect(fault.message.length).toBeGreaterThan(cause.length);
});

test('the reasons of every variant lose their advice', () => {
  const fault = faultOf(either, '{}');
  expect(fault.message.match(/optional/g)).toHaveLength(2);
  expect(withoutAdvice(fault)).toMatch(/name is missing\. It needs a String: add it\. .*Integer: add it\.$/);
});

test('advice is still told apart in a message that was added to', () => {
  const notice = advised('It is late.', 'Turn on sleep.');
  expect(withoutAdvice({ ...notice, message: `Row 2: ${notice.message}` })).toBe('Row 2: It is late.');
});
