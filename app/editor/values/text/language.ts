// The expression language in Monaco. What is offered comes from the engine; this only translates it.
import type { editor, IRange, languages } from 'monaco-editor/editor';
import { type Completion, completionsAt, explanationAt } from '../../../authoring/edits/index.ts';
import type { Site } from '../../../engine/expression/index.ts';
import type { Fix, Range } from '../../../engine/json/index.ts';
import type { Monaco, MonacoEditor } from '../../monaco/index.ts';
import { acceptFix, currentAnalysis } from '../../store/index.ts';
import { GRAMMAR, EXPRESSION_PAIRS } from './grammar.ts';

export const LANGUAGE = 'typeloom-expression';
const FIX_COMMAND = 'typeloom.acceptFix';

/** The pointer of the expression that each open text is. */
const pointers = new WeakMap<editor.ITextModel, string>();

function siteOf(model: editor.ITextModel): Site {
  const at = pointers.get(model) ?? '';
  return currentAnalysis().tryExpression(model.getValue(), { at }).site;
}

function rangeIn(model: editor.ITextModel, [start, end]: Range): IRange {
  const [from, to] = [model.getPositionAt(start), model.getPositionAt(end)];
  return {
    startLineNumber: from.lineNumber,
    startColumn: from.column,
    endLineNumber: to.lineNumber,
    endColumn: to.column,
  };
}

const escapeMarkdown = (text: string): string =>
  text.replace(/[^\p{L}\p{N}\s]/gu, (sign) => `&#${sign.codePointAt(0)};`);

const escapeSnippet = (text: string): string => text.replace(/[$}\\]/g, '\\$&');

/** A function's arguments become places that Tab goes through. Of a lambda, only the body is selected. */
function snippetOf({ text, args }: Completion): string {
  const places = args?.map((argument, index) => {
    const [head = ''] = /^\S+ => /.exec(argument) ?? [];
    return `${head}\${${index + 1}:${escapeSnippet(argument.slice(head.length))}}`;
  });
  return escapeSnippet(text) + (places ? `(${places.join(', ')})` : '');
}

function completionProvider({ languages: api }: Monaco): languages.CompletionItemProvider {
  const { Variable, Field, Method, Constant, Class } = api.CompletionItemKind;
  const kinds = { name: Variable, key: Field, function: Method, value: Constant, type: Class };
  return {
    triggerCharacters: ['.'],
    provideCompletionItems(model, position) {
      const site = siteOf(model);
      const typeNames = [...(currentAnalysis().project.$defs?.keys() ?? [])];
      const suggestions = completionsAt(site, model.getOffsetAt(position), typeNames).map(
        (completion, index) => ({
          label: { label: completion.label, description: completion.detail },
          kind: kinds[completion.kind],
          documentation: completion.help,
          range: rangeIn(model, completion.range),
          // A key that needs brackets replaces the dot before it, so the dot takes part in the match.
          filterText: (site.text[completion.range[0]] === '.' ? '.' : '') + completion.label,
          sortText: String(index).padStart(5, '0'),
          insertText: snippetOf(completion),
          insertTextRules: api.CompletionItemInsertTextRule.InsertAsSnippet,
        }),
      );
      return { suggestions };
    },
  };
}

const hoverProvider: languages.HoverProvider = {
  provideHover(model, position) {
    const explanation = explanationAt(siteOf(model), model.getOffsetAt(position));
    if (!explanation) return undefined;
    const { range, heading, paragraphs } = explanation;
    const parts = [`**${escapeMarkdown(heading)}**`, ...paragraphs.map(escapeMarkdown)];
    return { range: rangeIn(model, range), contents: [{ value: parts.join('\n\n') }] };
  },
};

const fixProvider: languages.CodeActionProvider = {
  provideCodeActions(model) {
    const at = pointers.get(model);
    const fixes =
      at === undefined
        ? []
        : currentAnalysis()
            .problemsWithin(at)
            .flatMap((problem) => problem.fixes);
    const actions = fixes.map((fix) => ({
      title: fix.title,
      kind: 'quickfix',
      command: { id: FIX_COMMAND, title: fix.title, arguments: [fix] },
    }));
    return { actions, dispose: () => undefined };
  },
};

function register(monaco: Monaco): void {
  const { languages: api } = monaco;
  api.register({ id: LANGUAGE });
  api.setMonarchTokensProvider(LANGUAGE, GRAMMAR);
  api.setLanguageConfiguration(LANGUAGE, EXPRESSION_PAIRS);
  api.registerCompletionItemProvider(LANGUAGE, completionProvider(monaco));
  api.registerHoverProvider(LANGUAGE, hoverProvider);
  api.registerCodeActionProvider(LANGUAGE, fixProvider);
  monaco.editor.registerCommand(FIX_COMMAND, (_, fix: Fix) => acceptFix(fix));
}

/** Tells the language which expression an editor holds. */
export function attachLanguage(created: MonacoEditor, monaco: Monaco, at: string): undefined {
  if (!monaco.languages.getLanguages().some(({ id }) => id === LANGUAGE)) register(monaco);
  const model = created.getModel();
  if (model) pointers.set(model, at);
}
