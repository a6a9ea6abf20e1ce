// A flow as one file that needs nothing else: a JavaScript module with its TypeScript declarations, or a converter
// page. A converter is a flow as the Convert screen needs it.
export { converterPage } from './converter-page.ts';
export { type Converter, type ConverterInput, converterOf } from './converter.ts';
export { errorsBehind } from './flow-errors.ts';
export { exportFlow } from './module.ts';
export { usageExample } from './usage.ts';
export { countSamples, withoutSamples } from './without-samples.ts';
