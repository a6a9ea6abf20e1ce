import { describe, expect, it } from 'vitest';
import { getAt, setAt } from '../../engine/json/pointer.ts';
import type { Mapping, Project } from '../../engine/project/model.ts';
import { type Pair, suggestInto } from '../../engine/suggest/suggest.ts';
import { starterProject } from '../edits/starter.ts';
import { compareWithOwn, examplesOf, withoutOtherExamples } from './review.ts';

const AT = '/flows/0/actions/0/value';
const pair = (input: object, output: object): Pair => ({
  input: JSON.stringify(input),
  output: JSON.stringify(output),
});
const FIRST = pair(
  { a: 'Oslo', b: 'Oslo', rows: [{ n: 'pen' }, { n: 'ink' }] },
  { a: 'Oslo', list: [{ name: 'pen' }, { name: 'ink' }] },
);
const SECOND = pair({ a: 'Rome', b: 'Bern', rows: [{ n: 'cup' }] }, { a: 'Bern', list: [{ name: 'cup' }] });

const { project: mapped } = await suggestInto(starterProject('Test'), 0, [FIRST]);
const earlier = getAt(mapped, AT) as Mapping;
const again = async (project: Project, known?: Mapping) =>
  compareWithOwn(project, await suggestInto(project, 0, [FIRST, SECOND]), known);

describe('a second search', () => {
  it('replaces what the first one found without asking', async () => {
    const { clashes, keepingMine } = await again(mapped, earlier);
    expect(clashes).toEqual([]);
    expect(getAt(keepingMine.project, `${AT}/fields/a`)).toBe('source.b');
  });

  it("takes every line for the user's where the first result is not known", async () => {
    expect((await again(mapped)).clashes).toEqual([{ key: 'a', mine: 'source.a', found: 'source.b' }]);
  });

  it('keeps a changed line inside a loop, and an added one either way', async () => {
    const name = `${AT}/fields/list/to/fields/name`;
    const edited = setAt(setAt(mapped, name, '"mine"'), `${AT}/fields/extra`, '1');
    const { clashes, keepingMine, replacingMine } = await again(edited, earlier);
    expect(clashes.map(({ key }) => key)).toEqual(['list[].name']);
    expect(getAt(keepingMine.project, name)).toBe('"mine"');
    expect(getAt(keepingMine.project, `${AT}/fields/a`)).toBe('source.b');
    expect(getAt(replacingMine.project, name)).toBe(getAt(mapped, name));
    expect(getAt(replacingMine.project, `${AT}/fields/extra`)).toBe('1');
  });

  it("counts a loop's own filter as a line", async () => {
    const { clashes } = await again(setAt(mapped, `${AT}/fields/list/where`, 'true'), earlier);
    expect(clashes.map(({ key }) => key)).toEqual(['list']);
  });

  it('names the actions that a new Assign would overwrite', async () => {
    const own = setAt(mapped, '/flows/0/actions', [{ kind: 'assign', target: 'result.a', value: '"x"' }]);
    expect((await again(own)).overwritten).toEqual(['/flows/0/actions/0']);
  });
});

it('drops the test and the samples of an example that was taken out', async () => {
  const { project } = await suggestInto(withoutOtherExamples(mapped, 0, [SECOND]), 0, [SECOND]);
  expect(examplesOf(project.flows[0]!)).toEqual([SECOND]);
  expect(project.flows[0]!.variables.map(({ samples }) => samples)).toEqual([
    [SECOND.input],
    [SECOND.output],
  ]);
});

it('maps a flow that has a secret and a second input, and stores nothing in the secret', async () => {
  const token = { name: 'token', role: 'input', in: 'env', type: new Map([['type', 'string']]) };
  const page = { name: 'page', role: 'input', samples: ['2'] };
  const start = setAt(starterProject('Test'), '/flows/0/variables', [
    token,
    { name: 'source', role: 'input' },
    page,
  ]);
  const { project, notes } = await suggestInto(start, 0, [SECOND]);
  expect(notes.filter(({ kind }) => kind === 'unexplained')).toEqual([]);
  expect(project.flows[0]!.variables[0]).toBe(token);
  expect(examplesOf(project.flows[0]!)).toEqual([SECOND]);
});
