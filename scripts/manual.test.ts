import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { parseProject } from '../app/engine/file/file.ts';
import { compileProject } from '../app/engine/run/program.ts';
import { runSavedTest } from '../app/engine/run/saved-tests.ts';
import { functionReference, REFERENCE_PATH } from './function-reference.ts';

const read = (path) => readFileSync(path, 'utf8');
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const examples = JSON.parse(read('public/examples/index.json')).map(({ file }) => `public/examples/${file}`);

const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it('has the function reference that `npm run docs` writes', async () => {
  expect(read(REFERENCE_PATH)).toBe(await functionReference());
});

it.each(pages)('%s links only to what exists', (page) => {
  const broken = Array.from(read(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g), ([, link]) => link).filter(
    (link) => {
      const [path, anchor] = link.split('#');
      const target = path === '' ? page : join(dirname(page), path);
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken).toEqual([]);
});

it.each([
  ...examples.map((path) => [path, read(path)]),
  ['docs/project.md', read('docs/project.md').match(/```json\n([^]*?)```/)[1]],
])('the example in %s has no problem, and passes its saved tests', async (_, text) => {
  const { analysis, flows } = compileProject(parseProject(text));
  expect(analysis.problems).toEqual([]);
  const results = await Promise.all(
    flows.flatMap((flow) => (flow.flow.tests ?? []).map((test) => runSavedTest(flow, test))),
  );
  expect(results).not.toHaveLength(0);
  expect(results.filter(({ passed }) => !passed)).toEqual([]);
});
