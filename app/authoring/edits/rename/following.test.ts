// Renames that must reach where a value is copied or read under another name.
import { describe, expect, it } from 'vitest';
import { analyse } from '../../../engine/flow/analysis.ts';
import { compileProject } from '../../../engine/run/program.ts';
import { runJson } from '../../../engine/run/run-json.ts';
import {
  assign,
  compute,
  dictionary,
  flow,
  input,
  list,
  load,
  number,
  object,
  output,
  string,
  withFlows,
} from '../../../engine/testing/projects.ts';
import { bindingNameFault, renameBinding } from './binding.ts';
import { renameKey } from './key.ts';

async function run(project, given) {
  expect(analyse(project).problems).toEqual([]);
  return JSON.parse(
    (await runJson(compileProject(project).flows[0], new Map([['x', JSON.stringify(given)]])))!,
  );
}

const person = () => object({ name: string, 'note?': string });
const renamedNote = (project, owner, ...path) =>
  renameKey(project, { owner, path: [...path, { key: 'note' }] }, 'remark');
const [INPUT, OUTPUT] = ['/flows/0/variables/0', '/flows/0/variables/1'];
const [ADA, BO] = [{ name: 'Ada', note: 'n' }, { name: 'Bo' }];
const REMARKED = { name: 'Ada', remark: 'n' };

describe('an optional key that is renamed on one side still arrives', () => {
  it('in the objects of a Dictionary', async () => {
    const project = load(compute(dictionary(person()), 'x', dictionary(person())));
    expect(await run(renamedNote(project, OUTPUT, 'values'), { a: ADA, b: BO })).toEqual({
      a: REMARKED,
      b: BO,
    });
    expect(await run(renamedNote(project, INPUT, 'values'), { a: REMARKED })).toEqual({ a: ADA });
  });

  it('in objects that become entries of a Dictionary', async () => {
    const project = load(compute(object({ a: person() }), 'x', dictionary(person())));
    expect(await run(renamedNote(project, OUTPUT, 'values'), { a: ADA })).toEqual({ a: REMARKED });
  });

  it('in a variant', async () => {
    const choice = () => ({
      oneOf: [{ ...person(), title: 'person' }, object({ firm: string }, { title: 'firm' })],
    });
    const renamed = renamedNote(load(compute(choice(), 'x', choice())), OUTPUT, { variant: 0 });
    expect(await run(renamed, ADA)).toEqual(REMARKED);
    expect(await run(renamed, { firm: 'Acme' })).toEqual({ firm: 'Acme' });
  });

  it("in a Call flow's result", async () => {
    const variables = () => [input('x', list(person())), output(list(person()))];
    const call = { kind: 'call', flow: 'same', inputs: { x: 'x' }, target: 'out' };
    const project = load(
      withFlows([flow('main', variables(), [call, call]), flow('same', variables(), [assign('out', 'x')])]),
    );
    expect(await run(renamedNote(project, OUTPUT, 'items'), [ADA, BO])).toEqual([REMARKED, BO]);
    expect(await run(renamedNote(project, '/flows/1/variables/1', 'items'), [ADA, BO])).toEqual([ADA, BO]);
    expect(renamedNote(project, INPUT, 'items').flows[0].actions).toHaveLength(2);
  });
});

describe('the names of a mapping', () => {
  const rows = {
    each: 'n',
    index: 'i',
    in: 'x',
    with: { twice: 'n * 2' },
    where: 'twice > 2',
    to: 'twice + i + extra',
  };
  const value = { as: 'o', with: { extra: '10' }, fields: { total: 'o.rows.sum()', rows } };
  const project = load(compute(list(number), value, object({ total: number, rows: list(number) })));
  const at = '/flows/0/actions/0/value';

  it.each(['as', 'with/extra', 'fields/rows/index', 'fields/rows/with/twice'])(
    '%s can be renamed',
    async (place) => {
      const renamed = renameBinding(project, `${at}/${place}`, 'other');
      expect(analyse(renamed).scopeAt(`${at}/fields/rows/to`).bindings.has('other')).toBe(true);
      expect(await run(renamed, [1, 2, 3])).toEqual({ total: 31, rows: [14, 17] });
    },
  );

  it('are not given twice', () => {
    for (const name of ['o', 'extra', 'i', 'twice'])
      expect(bindingNameFault(analyse(project), `${INPUT}/name`, name)).toBeDefined();
  });

  it('follow a renamed key', async () => {
    const renamed = renameKey(project, { owner: OUTPUT, path: [{ key: 'rows' }] }, 'lines');
    expect(await run(renamed, [1, 2, 3])).toEqual({ total: 31, lines: [14, 17] });
  });
});

it('a rule that names a key follows it', async () => {
  const type = object({ 'name?': string, 'note?': string }, { dependentRequired: { name: ['note'] } });
  const renamed = renamedNote(load(compute(type, 'x.name ?? ""', string)), INPUT);
  expect(await run(renamed, REMARKED)).toBe('Ada');
  await expect(run(renamed, BO)).rejects.toThrow('remark');
});
