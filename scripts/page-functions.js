// The editor's page checks flows, and only its workers run them. A bundler cannot drop one field of an object, so this
// takes `implement` out of the functions' definitions in the page's own bundle, and with it all that only they use.
import ts from 'typescript';

const DEFINITIONS = /\/app\/engine\/functions\/[\w-]+\.ts$/;

/** @param {string} source A TypeScript file. */
export function withoutImplementations(source) {
  let kept = '';
  let copied = 0;
  /** @type {(node: ts.Node) => void} */
  const visit = (node) => {
    const isField = ts.isPropertyAssignment(node) || ts.isMethodDeclaration(node);
    if (!isField || !ts.isIdentifier(node.name) || node.name.text !== 'implement')
      return ts.forEachChild(node, visit);
    kept += `${source.slice(copied, node.pos)} implement: undefined`;
    copied = node.end;
  };
  ts.forEachChild(ts.createSourceFile('definitions.ts', source, ts.ScriptTarget.Latest), visit);
  return kept + source.slice(copied);
}

/**
 * For the page's build alone: a worker's is built with plugins of its own.
 * @returns {import('vite').Plugin}
 */
export const pageFunctions = () => ({
  name: 'page-functions',
  apply: 'build',
  enforce: 'pre',
  transform: {
    filter: { id: DEFINITIONS },
    handler: (source) => ({ code: withoutImplementations(source), map: null }),
  },
});
