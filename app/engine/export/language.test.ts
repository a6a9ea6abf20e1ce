import { describe } from 'vitest';
import { testLanguage } from '../run/testing/language.ts';
import { exportFlow } from './module.ts';

// Each case gets a module of its own, so one that lacks a part of the runtime is found.
describe('exported code', () => {
  testLanguage(async (project, input) => {
    const body = exportFlow(project, project.flows[0]).code.replace(/^export const /gm, 'const ');
    return new Function(`"use strict"; ${body} return runJson;`)()(input, { log: () => undefined });
  });
});
