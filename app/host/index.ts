// The world outside, for flows that run in Node: the command line, the server and the worker share it.
export { sendFromNode } from './requests.ts';
