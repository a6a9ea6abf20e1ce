// The world outside, for flows that run in Node: the command line, the server and the worker share it.
export { withinBounds } from './bounded-flow.ts';
export { type Bounds, boundsInPlace, Outgrown, outOfMemoryMessage, ranOutOfMemory } from './memory.ts';
export { sendFromNode } from './requests.ts';
export { followParent, forkRunner, hostInNode } from './runner.ts';
