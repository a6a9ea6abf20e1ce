import { ESLint } from 'eslint';
import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { LAYERS } from './layers.js';

const eslint = new ESLint();

async function faultsOf(file: string, code: string): Promise<string> {
  const [result] = await eslint.lintText(code, { filePath: `app/${file}` });
  const faults = result!.messages.filter(({ ruleId, fatal }) => fatal || ruleId === 'typeloom/layers');
  return faults.map(({ message }) => message).join('\n');
}

it.each([
  `import { analyse } from '../flow/analysis.ts';`,
  `import type { Analysis } from '../flow/analysis.ts';`,
  `export { analyse } from '../flow/analysis.ts';`,
  `export * from '../flow/analysis.ts';`,
  `await import('../flow/analysis.ts');`,
  `type Found = import('../flow/analysis.ts').Analysis;`,
  `new URL('../flow/analysis.ts', import.meta.url);`,
])('the lint step refuses an import against the order: %s', async (code) => {
  expect(await faultsOf('engine/types/new.ts', code)).toMatch(/^engine\/types stands before engine\/flow/);
  expect(await faultsOf('engine/run/new.ts', code)).toBe('');
});

it.each([
  ['editor/store/new.ts', `import '../../engine/flow/analysis.ts';`, /main file, engine\/flow\/index\.ts/],
  ['editor/store/new.ts', `await import('../../engine/flow/analysis.ts');`, /main file/],
  ['editor/store/new.ts', `import '../../engine/flow/index.ts';`, /^$/],
  ['editor/shell/new.ts', `import '../store/state.ts';`, /main file/],
  ['editor/shell/new.ts', `await import('../api/ApiPage.tsx');`, /^$/],
  ['cli/new.ts', `import '../authoring/mapping/index.ts';`, /runs in Node/],
  ['cli/new.ts', `import '../authoring/import/index.ts';`, /^$/],
  ['engine/elsewhere/new.ts', '', /in no folder/],
])('in %s, %s gives %s', async (file, code, fault) => {
  expect(await faultsOf(file, code)).toMatch(fault);
});

it.each(LAYERS.filter((layer) => existsSync(`app/${layer}`)))('%s opens with what it is', (layer) => {
  const main = layer === 'cli' ? 'main.ts' : 'index.ts';
  expect(readFileSync(`app/${layer}/${main}`, 'utf8')).toMatch(/^(#!.*\n)?\/\/ .{40}/);
});
