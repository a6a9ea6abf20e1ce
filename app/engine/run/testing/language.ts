// The language's cases, and the one runner that takes them through any route from text to text.
import { expect, it } from 'vitest';
import { MAPPING_CASES } from '../../flow/testing/mapping-cases.ts';
import { FUNCTIONS } from '../../functions/catalog.ts';
import { constant, json, load, named, object, string } from '../../testing/projects.ts';
import { ACTION_CASES } from './cases/actions.ts';
import { EXPRESSION_CASES } from './cases/expressions.ts';
import { FUNCTION_CASES } from '../../functions/testing/cases.ts';

/** The named types that the functions' examples speak of. */
const $defs = {
  Customer: object({ name: string }, { additionalProperties: string }),
  Transfer: object({ iban: string }),
  Payment: { oneOf: [named('Transfer'), object({ card: string }, { title: 'Card' })] },
};

const EXAMPLE_CASES = Object.fromEntries(
  FUNCTIONS.map(({ title, name, receiver, example }) => [
    `the example of ${name} (${title}) on ${receiver.label}`,
    [constant(`(${example.expression}).toJson()`, json, { $defs }), undefined, example.result],
  ]),
);

/** `route` takes a project and its input's JSON text, and gives the output's text or throws with `problems`. */
export function testLanguage(route) {
  const cases = Object.entries({
    ...EXPRESSION_CASES,
    ...FUNCTION_CASES,
    ...MAPPING_CASES,
    ...ACTION_CASES,
    ...EXAMPLE_CASES,
  });
  it.each(cases)('%s', async (_, [file, input, expected]) => {
    const outcome = await route(load(file), input).catch((error) => {
      if (!['RunError', 'FlowError'].includes(error.name)) throw error;
      return `!${error.problems[0].code}`;
    });
    expect(outcome).toBe(expected);
  });
}
