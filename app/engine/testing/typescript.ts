import { join } from 'node:path';
import ts from 'typescript';

/** What a strict TypeScript project says of a file in a folder, and of the declarations that it imports. */
export function typeErrors(folder: string, file: string): string[] {
  const program = ts.createProgram([join(folder, file)], {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    types: [],
    skipDefaultLibCheck: true,
  });
  return ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file: source, messageText }) =>
        `${source?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
}
