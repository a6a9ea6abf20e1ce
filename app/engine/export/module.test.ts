import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Sandbox } from '../../cli/testing/sandbox.ts';
import { parseProject } from '../file/file.ts';
import { mockHost } from '../http/testing/mock-host.ts';
import {
  assign,
  compute,
  constant,
  dictionary,
  flow,
  input,
  integer,
  list,
  load,
  local,
  named,
  nullable,
  number,
  object,
  output,
  project,
  response,
  string,
  withFlows,
} from '../testing/projects.ts';
import { typeErrors } from '../testing/typescript.ts';
import { exportFlow } from './module.ts';

function exported(file, index = 0) {
  const loaded = typeof file === 'string' ? parseProject(file) : load(file);
  return exportFlow(loaded, loaded.flows[index]);
}

/** A module at a data address can import no file and no package. */
const imported = ({ code }) => import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);

const HOSTILE = '*/ globalThis.broken = 1; /* \u2028 // "\'`${globalThis.broken = 1}\n@ts-nocheck \\';

it('holds no import and no eval, and keeps the licences of what it bundles', () => {
  const { code } = exported(constant('1', number));
  expect(code).not.toMatch(/\b(?:import|require|eval|Function)\s*[({"'*]/);
  expect(code).toMatch(/big\.js [\d.]+ \(MIT\)[^]*Permission is hereby granted/);
});

it('holds only the flow and those it calls, and nothing that is private', async () => {
  const secret = { ...input('token', nullable(string)), in: 'env', samples: ['"PRIVATE sample"'] };
  const request = { kind: 'request', method: 'GET', url: '"http://127.0.0.1/"', target: 'reply' };
  const file = withFlows(
    [
      flow('unrelated', [output(named('Unused'))], [assign('out.PRIVATE', '"PRIVATE flow"')]),
      flow('helper', [input('n', number), output(number)], [assign('out', '1 / n')]),
      {
        ...flow(
          'chosen',
          [input('x', named('Used')), secret, output(number), local('reply', response)],
          [
            { ...assign('out', '"PRIVATE".as(Unused).PRIVATE.length()'), disabled: true },
            {
              kind: 'if',
              condition: 'false',
              then: [{ ...request, sampleReply: '{"body":"PRIVATE reply"}' }],
            },
            { kind: 'call', flow: 'helper', inputs: { n: 'x' }, target: 'out', label: 'PRIVATE label' },
          ],
        ),
        tests: [{ name: 'PRIVATE test', inputs: { x: '4' }, output: '0.25' }],
      },
    ],
    { $defs: { Used: { ...number, examples: ['PRIVATE example'] }, Unused: object({ PRIVATE: string }) } },
  );
  const files = exported(file, 2);
  expect(files.code + files.declarations).not.toMatch(/PRIVATE|(?<!ignore)Unused|unrelated/);
  const { run, FlowError } = await imported(files);
  expect(await run({ x: 4 })).toBe(0.25);
  const error = await run({ x: 0 }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FlowError);
  expect(error.problems).toMatchObject([{ code: 'division-by-zero', at: '/flows/1/actions/0' }]);
});

it('keeps recursive types, exact defaults and options', async () => {
  const tree = object({ id: { ...number, default: 'LONG' }, children: list(named('Tree')) });
  const file = compute(named('Tree'), 'x', named('Tree'), {
    $defs: { Tree: tree },
    options: { alwaysWriteFraction: true },
  });
  const { run, runJson } = await imported(
    exported(JSON.stringify(file).replace('"LONG"', '9007199254740993')),
  );
  expect(await runJson('{"id":1,"children":[{"children":[]}]}')).toBe(
    '{"id":1.0,"children":[{"id":9007199254740993.0,"children":[]}]}',
  );
  expect(await run({ x: { id: 1, children: [] } })).toEqual({ id: 1, children: [] });
  await expect(run({ x: { children: [] } })).rejects.toThrow(/id is 9007199254740993, .* runJson/);
});

it('sends requests, with their secret, only to the listed hosts', async () => {
  const listed = await mockHost((request, reply) => reply.end(request.headers.authorization));
  const other = vi.fn((_, reply) => reply.end());
  const unlisted = await mockHost(other);
  const file = project(
    [input('url', string), { ...input('token', string), in: 'env' }, local('reply', response), output({})],
    [
      { kind: 'request', method: 'GET', url: 'url', headers: { authorization: 'token' }, target: 'reply' },
      assign('out', 'reply.body'),
    ],
    { hosts: [listed] },
  );
  vi.stubEnv('TYPELOOM_VAR_token', 'from the environment');
  onTestFinished(() => void vi.unstubAllEnvs());
  const files = exported(file);
  const { run } = await imported(files);
  expect(files.code).not.toContain('from the environment');
  expect(await run({ url: `http://${listed}/` })).toBe('from the environment');
  expect(await run({ url: `http://${listed}/`, token: 'given' })).toBe('given');
  await expect(run({ url: `http://${unlisted}/` })).rejects.toMatchObject({
    problems: [{ code: 'host-not-allowed' }],
  });
  expect(other).not.toHaveBeenCalled();
});

it('refuses a project with errors', () => {
  expect(() => exported(constant('"text"', number))).toThrow(/needs a Numerical/);
});

const ODD = {
  ...object({ [HOSTILE]: { ...string, enum: [HOSTILE], description: HOSTILE } }),
  description: HOSTILE,
};
const odd = {
  ...withFlows([{ ...compute(named('class'), 'x', named('class')).flows[0], description: HOSTILE }]),
  name: HOSTILE,
  $defs: { class: ODD },
};

it('keeps names and texts as text', async () => {
  const { run } = await imported(exported(odd));
  expect(await run({ x: { [HOSTILE]: HOSTILE } })).toEqual({ [HOSTILE]: HOSTILE });
  expect(globalThis).not.toHaveProperty('broken');
});

it('has types that accept what fits and refuse what does not', () => {
  const $defs = {
    Tree: object({
      name: string,
      rank: { ...integer, default: 0 },
      'note?': string,
      children: list(named('Tree')),
    }),
    Promise: { oneOf: [object({ iban: string }), { ...string, enum: ['cash', 'card'] }] },
    Nest: list(named('Nest')),
  };
  const shape = object({
    tree: named('Tree'),
    paid: named('Promise'),
    nest: named('Nest'),
    by: dictionary(nullable(number)),
  });
  const files = {
    shop: exported(
      project([input('x', shape), input('rate', number), output(shape)], [assign('out', 'x')], { $defs }),
    ),
    odd: exported(odd),
    bare: exported(project([], [])),
    all: exported(readFileSync('app/engine/file/fixtures/format-1.typeloom.json', 'utf8')),
  };
  const box = new Sandbox({
    ...Object.fromEntries(
      Object.entries(files).map(([name, { declarations }]) => [`${name}.d.mts`, declarations]),
    ),
    'use.mts': `
      import { run, runJson, FlowError, type Tree, type RunOptions } from './shop.mjs';
      import * as odd from './odd.mjs';
      import * as bare from './bare.mjs';
      import './all.mjs';
      import type * as api from './api.mjs';
      const x = { tree: { name: 'a', children: [] }, paid: 'cash', nest: [[[]]], by: { a: null } } as const;
      const out = await run({ x, rate: 1n });
      const tree: Tree | undefined = out.tree.children[0];
      const rank: number = out.tree.rank;
      const text: string = await runJson('{}', { inputs: { rate: 1 } });
      const nothing: null = await bare.run();
      await bare.runJson();
      // @ts-expect-error
      await run({ x });
      // @ts-expect-error
      await runJson('{}');
      // @ts-expect-error
      await run({ x: { ...x, paid: 'cheque' }, rate: 1 });
      // @ts-expect-error
      const note: string = out.tree.note;
      // @ts-expect-error
      const amount: number = out.by.a;
      await odd.run({ x: { ${JSON.stringify(HOSTILE)}: ${JSON.stringify(HOSTILE)} } });
      type Same<A, B> = [Required<A>, Required<B>] extends [Required<B>, Required<A>] ? true : false;
      const same: [Same<FlowError, api.FlowError>, Same<RunOptions, api.RunOptions>] = [true, true];`,
  });
  copyFileSync('app/engine/library/api.ts', join(box.folder, 'api.mts'));
  expect(typeErrors(box.folder, 'use.mts')).toEqual([]);
});
