declare module 'virtual:export-runtime' {
  /** Code that declares `engine`, which holds the exports of `module-runtime.ts`. */
  const text: string;
  export default text;
  /** The declarations of `Json`, `RunOptions`, `FlowProblem` and `FlowError`, made from `library/api.ts`. */
  export const sharedDeclarations: string;
}
