import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ACTION_KINDS, ACTIONS } from '../flow/actions/catalog.ts';
import { analyse } from '../flow/analysis.ts';
import { assign, compute, json, project, string } from '../testing/projects.ts';
import { parseProject, projectText } from './file.ts';
import { projectFileSchema } from './file-schema.ts';
import { migrate } from './migrations.ts';

const unfinished = project(
  [{ name: '', samples: ['{'] }],
  ACTION_KINDS.map((kind) => ACTIONS[kind].create()),
);

function refusalOf(text) {
  try {
    return parseProject(text) && undefined;
  } catch (error) {
    if (error.name !== 'ProjectError') throw error;
    return error.problems[0];
  }
}

describe('a project file', () => {
  it('keeps the order of keys, __proto__ and every digit', () => {
    const type =
      '{"properties":{"name":{},"2025":{"default":0.1234567890123456789},"2024":{},"__proto__":{}}}';
    const fields = '{"b":"1","2":"2","__proto__":{"fields":{"1":"1"}}}';
    const text = `{"format":2,"name":"P","flows":[{"name":"f","variables":[{"name":"v","type":${type}}],"actions":[{"kind":"assign","target":"v","value":{"fields":${fields}}}]}]}`;
    expect(projectText(parseProject(text)).replace(/\s/g, '')).toBe(text);
  });

  it('is written in one order, however it was read', () => {
    const turned = JSON.stringify(unfinished, (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
    );
    expect(projectText(parseProject(turned))).toBe(projectText(parseProject(JSON.stringify(unfinished))));
  });

  it('opens whole while it is unfinished, and fits the published schema', () => {
    const saved = JSON.parse(projectText(parseProject(JSON.stringify(unfinished))));
    expect(saved).toEqual({ ...unfinished, format: 2 });
    const validate = new Ajv().compile(projectFileSchema());
    expect([validate(saved), validate({ ...saved, flows: [{}] })]).toEqual([true, false]);
  });

  it.each([
    ['{"format": 1,', 'invalid-project', '', /line 1/i],
    ['[]', 'invalid-project', '', /not a Typeloom project/],
    ['{"format": 3, "anything": 1}', 'newer-format', '/format', /format 3/],
    ['{"format": 1, "name": "P"}', 'invalid-project', '/flows', /needs a list at \/flows, but it is missing/],
    [
      project([], [{ kind: 'jump' }]),
      'invalid-project',
      '/flows/0/actions/0/kind',
      /one of assign, .* the text "jump"/,
    ],
    [
      project([], [assign('a', { each: 'i', in: 'l', wehre: '', to: '' })]),
      'invalid-project',
      '/flows/0/actions/0/value/wehre',
      /means nothing/,
    ],
    [
      project([], [assign('a', { fields: { ['__proto__']: 5 } })]),
      'invalid-project',
      '/flows/0/actions/0/value/fields/__proto__',
      /the number 5/,
    ],
  ])('is refused with cause and place: %j', (file, code, at, message) => {
    expect(refusalOf(typeof file === 'string' ? file : JSON.stringify(file))).toMatchObject({
      code,
      at,
      message: expect.stringMatching(message),
    });
  });

  it('is refused, or opens and is checked, whatever is done to it', () => {
    const text = JSON.stringify({
      ...unfinished,
      flows: [...unfinished.flows, ...compute(string, { fields: { a: 'x' } }, json).flows],
    });
    const parts = [...text.matchAll(/"[^"]*"|\[\]|\{\}|\d+/g)];
    fc.assert(
      fc.property(fc.constantFrom(...parts), fc.json({ maxDepth: 2 }), (part, other) => {
        const changed = text.slice(0, part.index) + other + text.slice(part.index + part[0].length);
        const refusal = refusalOf(changed);
        expect(refusal ? [refusal] : analyse(parseProject(changed)).problems).not.toHaveLength(0);
      }),
    );
  });

  it('is brought to the current format by its migrations', () => {
    const migrations = new Map([[0, (file) => new Map(file).set('name', file.get('title'))]]);
    const migrated = migrate(
      new Map([
        ['format', 0],
        ['title', 'Old'],
      ]),
      migrations,
    );
    expect([migrated.get('format'), migrated.get('name')]).toEqual([1, 'Old']);
  });
});
