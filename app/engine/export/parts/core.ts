// The part of the engine that every exported module carries. `scripts/module-parts.js` bundles this folder into text.
export { Decimal } from '../../json/numbers.ts';
export { FlowError } from '../../library/api.ts';
export { runnerOf } from '../../library/runner.ts';
export { runtimeWith } from '../../run/runtime.ts';
export { raise } from '../../json/errors.ts';
export { readyJsonRoute } from '../ready-json.ts';
