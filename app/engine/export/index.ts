// A flow as one JavaScript module that needs nothing else, with its TypeScript declarations.
export { exportFlow } from './module.ts';
export { usageExample } from './usage.ts';
