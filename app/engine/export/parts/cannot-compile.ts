// Stands in a module for `formats/compiled/can-compile.ts` and `code/link.ts`, since a module makes no code from text.
export const canCompile = (): boolean => false;

export function evaluate(): never {
  throw new TypeError('An exported module evaluates no code.');
}
