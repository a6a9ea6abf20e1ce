import { createHash } from 'node:crypto';
import screen from 'virtual:converter-screen';
import { expect, test } from 'vitest';
import { parseProject, projectText } from '../file/file.ts';
import { ProjectError } from '../json/problems.ts';
import { compileProject } from '../run/program.ts';
import { runJson } from '../run/run-json.ts';
import {
  assign,
  boolean,
  flow,
  input,
  list,
  load,
  output,
  project,
  response,
  string,
  withFlows,
} from '../testing/projects.ts';
import { converterPage } from './converter-page.ts';
import { converterOf } from './converter.ts';
import { countSamples, withoutSamples } from './without-samples.ts';

const MARKUP = '</script><!-- <script> $& "';

const source = withFlows(
  [
    flow('other', [output(string)], [assign('out', '"PRIVATE of another flow"')]),
    {
      ...flow(
        'main',
        [
          { ...input('token', { ...string, default: 'PRIVATE default' }), in: 'env' },
          input('isLoud', { ...boolean, default: false }),
          { name: 'rows', role: 'input', samples: ['[{"name": "PRIVATE sample"}, {"name": "b", "age": 3}]'] },
          { name: 'reply', type: response },
          output(list(string)),
        ],
        [
          {
            kind: 'request',
            method: 'GET',
            url: '""',
            target: 'reply',
            sampleReply: '"PRIVATE reply"',
            disabled: true,
          },
          assign('out', `rows.map(row => row.name + ${JSON.stringify(MARKUP)})`),
        ],
      ),
      tests: [{ name: 'PRIVATE test', inputs: { rows: '[]' }, output: '[]' }],
    },
  ],
  { name: MARKUP },
);
const loaded = load(source);

test('a page holds nothing of samples, tests, replies, secrets or other flows, and its texts stay text', async () => {
  const page = converterPage(loaded, loaded.flows[1]!, screen);
  expect(page).not.toContain('PRIVATE ');
  expect(page.match(/<\/?script/gi)).toEqual(['<script', '</script', '<script', '</script']);

  const [data, script] = Array.from(page.matchAll(/<script[^>]*>(.*?)<\/script>/gs), ([, text]) => text!);
  expect(page).toContain(`script-src 'sha256-${createHash('sha256').update(script!).digest('base64')}'`);
  expect(page).toContain("connect-src 'none'");
  const converter = JSON.parse(data!);
  expect(converter).toMatchObject({
    title: `${MARKUP}: main`,
    main: { name: 'rows', isList: true },
    further: [
      { name: 'token', kind: 'secret', isRequired: true },
      { name: 'isLoud', kind: 'text', choices: ['true', 'false'], fallback: 'false' },
    ],
  });
  const compiled = compileProject(parseProject(converter.project)).flows[converter.flowIndex]!;
  const result = await runJson(
    compiled,
    new Map([
      ['rows', '[{"name": "a"}]'],
      ['token', '""'],
    ]),
  );
  expect(JSON.parse(result!)).toEqual([`a${MARKUP}`]);
});

test('a project with errors gives no page', () => {
  const broken = load(project([output(string)], [assign('out', 'nothing')]));
  expect(() => converterPage(broken, broken.flows[0]!, screen)).toThrow(ProjectError);
});

test('a converter changes with the flow, and not with names, tests or other flows', () => {
  const textOf = (from: string, to: string) => {
    const changed = parseProject(projectText(loaded).replace(from, to));
    return converterOf(changed, changed.flows[1]!).project;
  };
  const before = textOf('', '');
  expect([
    textOf('PRIVATE test', 'Renamed'),
    textOf('another flow', 'it'),
    textOf('PRIVATE sample', 'c'),
  ]).toEqual([before, before, before]);
  expect(textOf('row.name +', 'row.name + row.name +')).not.toBe(before);
});

test('a project without samples keeps its types and its disabled actions', () => {
  const bare = withoutSamples(loaded);
  expect(countSamples(loaded)).toEqual({ samples: 1, tests: 1, replies: 1 });
  expect(countSamples(bare)).toEqual({ samples: 0, tests: 0, replies: 0 });
  expect(bare.flows[1]!.actions[0]).toMatchObject({ kind: 'request', disabled: true });
  const typesOf = (each) => compileProject(each).flows[1]!.inputs.map(({ type }) => type);
  expect(typesOf(parseProject(projectText(bare)))).toEqual(typesOf(loaded));
});
