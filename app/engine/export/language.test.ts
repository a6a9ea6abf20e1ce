import { describe } from 'vitest';
import runtimeText from 'virtual:export-runtime';
import { testLanguage } from '../run/testing/language.ts';
import { exportFlow } from './module.ts';

/** Every module starts with the same runtime, so it is loaded once for all the cases. */
const engine = new Function(`"use strict"; ${runtimeText}; return engine;`)();

describe('exported code', () => {
  testLanguage(async (project, input) => {
    const [, own] = exportFlow(project, project.flows[0]).code.split(runtimeText.trim());
    const body = `${own.replace(/^export /gm, '')} return runJson;`;
    return new Function('engine', `"use strict"; ${body}`)(engine)(input, { log: () => undefined });
  });
});
