import type { Code } from './code.ts';

/** Makes a function of `constants` from the code of its body. An exported module has one that evaluates nothing. */
export type Linker = (body: Code) => (constants: unknown[]) => unknown;

export const evaluate: Linker = ({ source }) => new Function('constants', source) as ReturnType<Linker>;
