// The layout of `app/`, and the ESLint rule that keeps it. `docs/architecture.md` says what each folder is for.
import { dirname, relative, resolve, sep } from 'node:path';
import { ROOT } from './commands.js';

const within = (/** @type {string} */ group, /** @type {string} */ names) =>
  names.split(/\s+/).map((name) => `${group}/${name}`);

/** Each folder imports only folders that stand before it. */
export const LAYERS = [
  ...within(
    'engine',
    'code json types runtime formats http schema project functions expression flow file run openapi library export suggest',
  ),
  ...within('authoring', 'edits import samples builder mapping trace'),
  ...within(
    'editor',
    `ui store storage monaco runs actions problems types values settings variables mapper inspector canvas preview
    convert export api welcome shell`,
  ),
  'host',
  'server',
  'worker',
  'cli',
];

/** The programs that run in Node take nothing of the editor's, and of its models only these. */
const SHARED_WITH_NODE = ['authoring/import'];
const NODE_PROGRAMS = ['host', 'server', 'worker', 'cli'];

const pathInApp = (/** @type {string} */ file) => relative(resolve(ROOT, 'app'), file).split(sep).join('/');
const layerOf = (/** @type {string} */ path) => LAYERS.find((layer) => path.startsWith(`${layer}/`));
const isEngine = (/** @type {string | undefined} */ layer) => layer?.startsWith('engine/') === true;
const isEditor = (/** @type {string | undefined} */ layer) => layer?.startsWith('editor/') === true;

/**
 * Why one file may not import another, if it may not.
 * @param {string} from The importing file's path from `app/`.
 * @param {string} to The imported file's.
 * @param {boolean} isOnDemand True for `import()` and for a worker's address.
 * @returns {string | undefined}
 */
function faultOf(from, to, isOnDemand) {
  const [importer, imported] = [layerOf(from), layerOf(to)];
  if (!imported || importer === imported) return undefined;
  if (importer && LAYERS.indexOf(imported) > LAYERS.indexOf(importer))
    return `${importer} stands before ${imported} in scripts/layers.js, so it may not import it.`;
  const isNode = importer !== undefined && NODE_PROGRAMS.includes(importer);
  if (isNode && !isEngine(imported) && ![...NODE_PROGRAMS, ...SHARED_WITH_NODE].includes(imported))
    return `${importer} runs in Node, so it may not import ${imported}.`;
  if (isEngine(importer) || to === `${imported}/index.ts` || to.endsWith('.css')) return undefined;
  // A screen that is loaded on demand is named by its own file, or its whole folder would come with it.
  if (isOnDemand && isEditor(imported)) return undefined;
  return `Import what ${imported} offers from its main file, ${imported}/index.ts.`;
}

/** @type {import('eslint').Rule.RuleModule} */
export const layersRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = pathInApp(context.filename);
    const check = (/** @type {boolean} */ isOnDemand) => (/** @type {import('estree').Literal} */ node) => {
      if (typeof node.value !== 'string' || !node.value.startsWith('.')) return;
      const message = faultOf(from, pathInApp(resolve(dirname(context.filename), node.value)), isOnDemand);
      if (message) context.report({ node, message });
    };
    return {
      Program(node) {
        if (from.startsWith('../') || layerOf(from) || from === 'editor/main.tsx') return;
        context.report({ node, message: 'This file is in no folder that scripts/layers.js lists.' });
      },
      ':matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration) > Literal.source':
        check(false),
      'TSImportType > Literal, TSImportType > TSLiteralType > Literal': check(false),
      'ImportExpression > Literal.source': check(true),
      'NewExpression[callee.name="URL"] > Literal': check(true),
    };
  },
};
