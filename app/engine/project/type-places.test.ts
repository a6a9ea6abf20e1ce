import { describe, expect, it } from 'vitest';
import { setAt } from '../json/pointer.ts';
import { describeField, diffTypes } from '../schema/compare.ts';
import {
  addKey,
  moveChild,
  removeChild,
  retype,
  setConstraints,
  setNullable,
  setRequired,
  setTraits,
} from '../schema/edits.ts';
import { fits } from '../schema/fits.ts';
import { hintsFor } from '../schema/hints.ts';
import { describeType } from '../types/describe.ts';
import { BOOLEAN, DATE, dictionaryOf, INTEGER, NUMBER, objectOf, STRING, type Type } from '../types/model.ts';
import { innerTypesOf, fieldAt, pathText, type TypePath } from '../types/paths.ts';
import { loose, plain } from '../types/testing/schemas.ts';
import { newProject, type Project } from './model.ts';
import { exportNamedType, nameTypeAt } from './named-types.ts';
import { editTypeAt, sampleValuesAt, withHints, withSamples } from './type-places.ts';
import { samplesOf, typeOfVariable, variableProblems } from './variable-types.ts';

const owner = '/flows/0/variables/0';
const texts = (samples: unknown[]) => samples.map((sample) => JSON.stringify(sample));
const sampled = (...samples: unknown[]) =>
  setAt(newProject('Test'), owner, { name: 'x', samples: texts(samples) });
const variableOf = (project: Project) => project.flows[0]!.variables[0]!;
const typeOf = (project: Project) => typeOfVariable(project, variableOf(project));
const keys = (...names: string[]): TypePath => names.map((key) => ({ key }));
const edit = (project: Project, path: TypePath, change: (type: Type) => Type) =>
  editTypeAt(project, { owner, path }, change);
const resample = (project: Project, ...samples: unknown[]) =>
  setAt(project, owner, withSamples(project, variableOf(project), texts(samples)));
const shown = (project: Project) =>
  innerTypesOf(typeOf(project)).map(
    ([step]) => `${pathText(typeOf(project), [step])}: ${describeField(fieldAt(typeOf(project), [step])!)}`,
  );

describe('the type of a variable', () => {
  it('keeps its identity when the variable is renamed', () => {
    for (const project of [sampled({ a: 1 }), edit(sampled({ a: 1 }), keys('a'), () => INTEGER)]) {
      expect(typeOf(setAt(project, `${owner}/name`, 'y'))).toBe(typeOf(project));
    }
  });

  it('skips a broken sample, and says where it breaks', () => {
    const project = setAt(sampled(1), `${owner}/samples/1`, '{\n"a": }');
    expect(typeOf(project)).toBe(NUMBER);
    expect(variableProblems(project, variableOf(project), owner)).toMatchObject([
      { at: `${owner}/samples/1`, message: expect.stringContaining('line 2, column 6') },
    ]);
  });

  it('is stored only while it differs from what the samples infer', () => {
    const edited = edit(sampled({ a: 1 }), keys('a'), (type) => setNullable(type, true));
    expect(variableOf(edited).type).toBeDefined();
    expect(variableOf(edit(edited, keys('a'), (type) => setNullable(type, false)))).not.toHaveProperty(
      'type',
    );
  });
});

describe('edits', () => {
  it('keep the allowed values in step with null', () => {
    const nullable = setNullable(setConstraints(STRING, { enum: ['a'] }), true);
    expect(fits(nullable, null)).toBe(true);
    expect(plain(setNullable(nullable, false))).toEqual({ type: 'string', enum: ['a'] });
  });

  it('carry over to another type only what fits it', () => {
    const before = setTraits(setConstraints(STRING, { pattern: '^2' }), {
      description: 'When',
      default: '2',
    });
    expect(plain(retype(before, DATE))).toEqual({
      type: 'string',
      format: 'date',
      pattern: '^2',
      description: 'When',
    });
    expect(plain(retype(before, NUMBER))).toEqual({ type: 'number', description: 'When' });
  });

  it('put the last variant in the place of its One of', () => {
    const choice: Type = { kind: 'oneOf', exclusive: true, nullable: true, variants: [STRING, NUMBER] };
    expect(describeType(removeChild(choice, { variant: 0 }))).toBe('Numerical or null');
  });
});

describe('changing samples', () => {
  it('keeps edits and takes everything else from the new samples', () => {
    let project = edit(
      sampled({ id: 1, note: 'a', gone: 1, unwanted: 1, kind: 1 }),
      keys('id'),
      () => INTEGER,
    );
    project = edit(project, [], (type) => removeChild(setRequired(type, 'note', false), { key: 'unwanted' }));
    project = edit(project, [], (type) => addKey(type, 'mine', { type: BOOLEAN, required: false }));
    const changed = resample(project, { id: null, fresh: true, note: 'b', unwanted: 2, kind: 'k' });
    expect(shown(changed)).toEqual([
      'id: Integer or null',
      'fresh: Boolean',
      'note: optional String',
      'kind: String',
      'mine: optional Boolean',
    ]);
    const changes = diffTypes(typeOf(project), typeOf(changed));
    expect(changes.map(({ change, path }) => `${change} ${pathText(typeOf(project), path)}`)).toEqual([
      'changed id',
      'removed gone',
      'changed kind',
      'added fresh',
    ]);
  });

  it('keeps an edited key that the samples lose, and an order that the user chose', () => {
    const described = edit(sampled({ a: 1, b: 1, c: 1 }), keys('b'), (type) =>
      setTraits(type, { description: 'Mine' }),
    );
    const project = edit(described, [], (type) => moveChild(type, { key: 'c' }, 0));
    expect(shown(resample(project, { a: 1, d: 1, c: 1 }))).toEqual([
      'c: Numerical',
      'a: Numerical',
      'b: optional Numerical',
      'd: Numerical',
    ]);
  });

  it("widens a Dictionary's values", () => {
    const project = edit(sampled({ 1: { a: 1 } }), [], () => dictionaryOf(objectOf([['a', INTEGER]])));
    expect(plain(typeOf(resample(project, { 7: { a: 1 }, 8: { a: 2, b: 'x' } })))).toEqual({
      type: 'object',
      additionalProperties: {
        type: 'object',
        properties: { a: { type: 'integer' }, b: { type: 'string' } },
        required: ['a'],
      },
    });
  });

  it('keeps the type when the last sample goes', () => {
    expect(shown(resample(sampled({ a: 1 })))).toEqual(['a: Numerical']);
  });
});

describe('hints', () => {
  const hintsOf = (project: Project) => hintsFor(typeOf(project), samplesOf(variableOf(project)));
  const offered = (project: Project) =>
    hintsOf(project).map(({ path, type }) => `${pathText(typeOf(project), path)}: ${describeType(type)}`);

  it('offer sharper types only where every value agrees', () => {
    const record = {
      id: '3f2504e0-4f89-11d3-9a0c-0305e82c3301',
      day: '2024-02-29',
      at: '2024-02-29T10:00:00Z',
      n: 1,
      code: '12',
      users: { u_1: 1, u_2: 2 },
      address: { line1: 'a', line2: 'b' },
    };
    expect(offered(sampled({ ...record, odd: '2024-02-30' }, { ...record, day: null }))).toEqual([
      'id: GUID',
      'day: Date or null',
      'at: DateTime',
      'users: Dictionary of Numerical',
    ]);
  });

  it('turn columns of text into numbers and Booleans, but not codes, and leave the samples fitting', () => {
    const project = sampled([
      { qty: '9007199254740993', zip: '0042', paid: 'TRUE' },
      { qty: '', zip: '1000', paid: 'false' },
    ]);
    expect(offered(project)).toEqual(['[].qty: Numerical or null', '[].paid: Boolean']);
    const first = setAt(
      project,
      owner,
      withHints(project, variableOf(project), hintsOf(project).slice(0, 1)),
    );
    expect(withHints(first, variableOf(first), hintsOf(first))).toEqual({
      name: 'x',
      samples: ['[{"qty":9007199254740993,"zip":"0042","paid":true},{"qty":null,"zip":"1000","paid":false}]'],
    });
  });
});

describe('a named type made from a key', () => {
  const project = nameTypeAt(
    sampled({ home: { city: 'Oslo' } }, { home: null }),
    { owner, path: keys('home') },
    'Address',
  );

  it('leaves null at the key', () => expect(shown(project)).toEqual(['home: Address or null']));

  it('is edited through its uses, and finds its sample values there', () => {
    const edited = edit(project, keys('home', 'city'), (type) => setConstraints(type, { minLength: 1 }));
    expect(variableOf(edited)).toBe(variableOf(project));
    expect(loose(edited.$defs!.get('Address')!)).toMatchObject({ properties: { city: { minLength: 1 } } });
    expect(sampleValuesAt(edited, { owner: '/$defs/Address', path: keys('city') })).toEqual(['Oslo']);
  });

  it('is exported with the definitions that it needs', () => {
    const nested = nameTypeAt(project, { owner, path: [] }, 'Person');
    expect(loose(exportNamedType(nested, 'Person'))).toMatchObject({
      title: 'Person',
      $defs: { Address: { type: 'object' } },
    });
    expect(loose(exportNamedType(nested, 'Address'))).not.toHaveProperty('$defs');
  });
});
