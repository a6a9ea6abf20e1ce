// The part of the engine that every exported module carries. `scripts/export-runtime.js` bundles it into text.
export { RUNTIME as rt } from '../run/runtime.ts';
export { FlowError } from '../library/api.ts';
export { runnerOf } from '../library/runner.ts';
export { Decimal } from '../json/numbers.ts';
