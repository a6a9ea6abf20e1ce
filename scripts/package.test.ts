// The package as npm packs it from the built checkout, used from a folder outside it.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Ajv from 'ajv/dist/2020.js';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { typeErrors } from '../app/engine/testing/typescript.ts';
import { LICENCE_FILE } from './licences.js';

const folder = mkdtempSync(join(tmpdir(), 'typeloom-package-'));
const installed = join(folder, 'node_modules', 'typeloom');
const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const manifest = JSON.parse(read('package.json'));
const node = (...args: string[]) =>
  execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
let files: string[];

beforeAll(() => {
  // Without its scripts, the copy is packed as it is.
  const copy = join(folder, 'checkout');
  for (const name of ['dist', 'docs', 'LICENSE']) cpSync(name, join(copy, name), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const [packed] = JSON.parse(execSync('npm pack --dry-run --json', { cwd: copy, encoding: 'utf8' }));
  files = packed.files.map(({ path }) => path);
  for (const file of files) cpSync(join(copy, file), join(installed, file));
  cpSync('docs/examples', folder, { recursive: true });
}, 60_000);

afterAll(() => rmSync(folder, { recursive: true }));

it('holds every command’s files, and no sources', () => {
  const needed = [
    'LICENSE',
    manifest.bin.typeloom,
    'dist/editor/index.html',
    'dist/cli/viewer/swagger-ui.css',
  ];
  expect(files).toEqual(expect.arrayContaining(needed));
  expect(files.filter((file) => /(?<!\.d)\.tsx?$|\.map$|\/\./.test(file))).toEqual([]);
});

it.each([
  ['editor', ['react-dom', 'monaco-editor', '@fontsource-variable/inter', 'jsonrepair']],
  ['cli', ['commander', 'big.js']],
  ['library', ['zod', 'big.js']],
])('keeps the licences of what the %s bundles', (part, names) => {
  const text = read(installed, 'dist', part, LICENCE_FILE);
  for (const name of names) expect(text).toMatch(new RegExp(`^${name} \\d.*\\n\\n[^-]`, 'm'));
});

it('names no registry in the lock file', () => {
  expect(read('package-lock.json')).not.toContain('"resolved"');
});

it('publishes a schema that accepts a project and refuses a wrong one', () => {
  const schema = createRequire(join(folder, 'user.js'))('typeloom/project.schema.json');
  const fits = new Ajv({ strict: false }).compile(schema);
  const project = JSON.parse(read('app/engine/file/fixtures/format-1.typeloom.json'));
  expect(fits(project)).toBe(true);
  expect(fits({ ...project, flows: [{ name: 'main', variables: [], actions: [{ kind: 'jump' }] }] })).toBe(
    false,
  );
});

it('does what docs/library.md says, where each `// →` is a line that is printed', () => {
  const page = read('docs/library.md');
  for (const [, call] of page.matchAll(/^typeloom (export .*)$/gm))
    node(join(installed, manifest.bin.typeloom), ...call!.split(' '));
  const examples = Array.from(page.matchAll(/```js\n([^]*?)```/g), ([, code]) => code!);
  expect(examples.length).toBeGreaterThan(2);
  for (const code of examples) {
    writeFileSync(join(folder, 'example.mjs'), code);
    const printed = Array.from(code.matchAll(/\/\/ → (.*)/g), ([, line]) => `${line}\n`);
    expect(node('example.mjs')).toBe(printed.join(''));
  }
});

it('has types that stand alone', () => {
  writeFileSync(
    join(folder, 'use.mts'),
    `import { FlowError, loadProject, type PlainJson, type ProjectProblem } from 'typeloom';
    const project = loadProject('');
    const problems: ProjectProblem[] = project.check();
    const output: PlainJson = await project.compile().run({ n: 1 });
    const pathOf = (error: unknown) => error instanceof FlowError && error.problems[0].path;
    // @ts-expect-error
    await project.compile().runJson({ n: 1 });`,
  );
  expect(typeErrors(folder, 'use.mts')).toEqual([]);
});
