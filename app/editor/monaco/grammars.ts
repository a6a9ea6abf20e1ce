import type { languages } from 'monaco-editor/editor';

const QUOTED = /"(?:[^"\\]|\\.)*"?/;
const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/;

/** Colouring only. Faults come from the engine's own readers, as markers. */
export const GRAMMARS: Readonly<Record<string, languages.IMonarchLanguage>> = {
  json: {
    tokenizer: {
      root: [
        [/"(?:[^"\\]|\\.)*"(?=\s*:)/, 'key'],
        [QUOTED, 'string'],
        [NUMBER, 'number'],
        [/(?:true|false|null)\b/, 'keyword'],
        [/\w+/, ''],
        [/\/\/.*/, 'comment'],
        [/[{}[\],:]/, 'delimiter'],
      ],
    },
  },
  yaml: {
    tokenizer: {
      root: [
        [/#.*/, 'comment'],
        [/[^\s:"-][^:]*(?=:(?:\s|$))/, 'key'],
        [QUOTED, 'string'],
        [/(?:true|false|null)$/, 'keyword'],
        [/-?\d+(?:\.\d+)?$/, 'number'],
        [/[:-](?=\s|$)/, 'delimiter'],
        [/\S.*/, 'string'],
      ],
    },
  },
  xml: {
    tokenizer: {
      root: [
        [/<!--.*?-->/, 'comment'],
        [/<[/?]?[^\s/>]*/, 'type', '@tag'],
        [/[^<]+/, ''],
      ],
      tag: [
        [/[/?]?>/, 'type', '@pop'],
        [/"[^"]*"|'[^']*'/, 'string'],
      ],
    },
  },
};

export const PAIRS: languages.LanguageConfiguration = {
  brackets: [
    ['{', '}'],
    ['[', ']'],
  ],
  colorizedBracketPairs: [],
  autoClosingPairs: [
    { open: '{', close: '}', notIn: ['string'] },
    { open: '[', close: ']', notIn: ['string'] },
    { open: '"', close: '"', notIn: ['string'] },
  ],
};
