// What programs written against a release rely on. Each list may grow; none may lose or change an entry.
import type { Command } from 'commander';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { expect, it, onTestFinished } from 'vitest';
import { programFor } from '../../app/cli/program.ts';
import { typeErrors } from '../../app/engine/testing/typescript.ts';

const LIBRARY_VALUES = ['FlowError', 'InvalidProjectError', 'loadProject'];
const LIBRARY_TYPES = ['Flow', 'FlowProblem', 'PlainJson', 'Project', 'ProjectProblem'];
/** These are only passed in, so they may come to accept more. */
const LIBRARY_OPTION_TYPES = ['RunJsonOptions', 'RunOptions'];

const COMMAND_FLAGS = {
  edit: ['--port <>', '--no-open'],
  infer: ['--from <>'],
  check: ['--json'],
  run: [
    '--flow <>',
    '-i, --input <>',
    '--set <>',
    '-o, --output <>',
    '--from <>',
    '--to <>',
    '--pretty',
    '--json',
    '--each',
    '--rejects <>',
  ],
  test: ['--flow <>'],
  suggest: ['--name <>', '--all-keys'],
  export: ['--flow <>', '-o, --output <>'],
  serve: ['--port <>', '--host <>', '--watch', '--cors <>', '--quiet'],
  openapi: ['--api-version <>', '--yaml'],
};

const PROBLEM_CODES = `syntax unknown-name unknown-key unknown-function type-mismatch maybe-null unmapped-key never-set
  maybe-unset invalid-name invalid-pattern unsupported-schema duplicate-operation invalid-project newer-format`;

const RUN_CODES = `invalid-json invalid-csv invalid-xml wrong-type missing-key extra-key null-not-allowed
  pattern-mismatch constraint no-variant ambiguous-variant conversion-failed division-by-zero bad-index request-failed
  host-not-allowed failed limit`;

it('the library exports every released value', async () => {
  const library = await import(pathToFileURL(resolve('dist/library/index.js')).href);
  expect(Object.keys(library)).toEqual(expect.arrayContaining(LIBRARY_VALUES));
});

it('the library’s types can stand in for the released ones', () => {
  const folder = mkdtempSync(join(tmpdir(), 'typeloom-contract-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync('dist/library', join(folder, 'library'), { recursive: true });
  cpSync('scripts/released/library.d.mts', join(folder, 'released.d.mts'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const lines = [
    `import type * as now from './library/index.js';`,
    `import type * as released from './released.mjs';`,
    ...LIBRARY_VALUES.map((name) => `(it: typeof now.${name}): typeof released.${name} => it;`),
    ...LIBRARY_TYPES.map((name) => `(it: now.${name}): released.${name} => it;`),
    ...LIBRARY_OPTION_TYPES.map(
      (name) => `(it: Required<released.${name}>): Pick<now.${name}, keyof released.${name}> => it;`,
    ),
  ];
  writeFileSync(join(folder, 'use.mts'), lines.join('\n'));
  expect(typeErrors(folder, 'use.mts')).toEqual([]);
});

it.each(Object.entries(COMMAND_FLAGS))('the command %s has its released flags', async (name, flags) => {
  const [command] = (await programFor(name)).commands as [Command];
  expect(command.name()).toBe(name);
  const present = command.options.map((option) => option.flags.replace(/<.*>/, '<>'));
  expect(present).toEqual(expect.arrayContaining(flags));
});

/** The texts of a union type that a source file declares. */
function membersOf(file: string, typeName: string): string[] {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  const alias = source.statements
    .filter(ts.isTypeAliasDeclaration)
    .find(({ name }) => name.text === typeName);
  return (alias!.type as ts.UnionTypeNode).types.map((member) => member.getText(source).slice(1, -1));
}

it.each([
  ['ProblemCode', 'app/engine/json/problems.ts', PROBLEM_CODES],
  ['RunCode', 'app/engine/json/errors.ts', RUN_CODES],
])('%s has every released code', (typeName, file, codes) => {
  expect(membersOf(file, typeName)).toEqual(expect.arrayContaining(codes.split(/\s+/)));
});
