import type { languages } from 'monaco-editor/editor';

/** Colouring only. Faults come from the checker, as markers. */
export const GRAMMAR: languages.IMonarchLanguage = {
  unicode: true,
  tokenizer: {
    root: [
      [/"(?:[^"\\]|\\.)*"?/, 'string'],
      [/\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/, 'number'],
      [/(\.)([\p{L}_][\p{L}\p{M}\p{Nd}_]*)(?=\s*\()/u, ['delimiter', 'function']],
      [/(\.)([\p{L}_][\p{L}\p{M}\p{Nd}_]*)/u, ['delimiter', 'key']],
      [/(?:true|false|null)(?![\p{L}\p{Nd}_])/u, 'keyword'],
      [/(?:GUID|DateTime|TimeStamp)(?![\p{L}\p{Nd}_])/u, 'type'],
      [/[\p{L}_][\p{L}\p{M}\p{Nd}_]*/u, 'variable'],
      [/[-+*/%!?:<>=&|]+/, 'operator'],
      [/[.,()[\]{}]/, 'delimiter'],
    ],
  },
};

export const EXPRESSION_PAIRS: languages.LanguageConfiguration = {
  wordPattern: /[\p{L}\p{M}\p{Nd}_]+/gu,
  brackets: [
    ['(', ')'],
    ['[', ']'],
    ['{', '}'],
  ],
  colorizedBracketPairs: [],
  autoClosingPairs: [
    { open: '(', close: ')', notIn: ['string'] },
    { open: '[', close: ']', notIn: ['string'] },
    { open: '{', close: '}', notIn: ['string'] },
    { open: '"', close: '"', notIn: ['string'] },
  ],
};
