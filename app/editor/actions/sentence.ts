import {
  asConditions,
  type Chain,
  COMPARISONS,
  type Condition,
  groupOf,
  isGap,
  readChain,
  type StartOf,
  takesValue,
  writeChain,
} from '../../authoring/builder/index.ts';
import { parseExpression, sliceRange, staticKeyOf } from '../../engine/expression/index.ts';
import { counted } from '../../engine/json/index.ts';
import { type Action, isEachMapping, type Mapping } from '../../engine/project/index.ts';

/** Plain words, something the user chose, or a gap that is still to be filled. */
export interface Phrase {
  role: 'words' | 'value' | 'gap';
  text: string;
}

const words = (text: string): Phrase => ({ role: 'words', text });

function value(text: string | undefined, gap: string): Phrase {
  const written = text?.replace(/\s+/g, ' ').trim();
  return written ? { role: 'value', text: written } : { role: 'gap', text: gap };
}

export const formatCount = new Intl.NumberFormat('en').format;

const LIST_STEPS = new Map([
  ['groupBy', 'grouped by'],
  ['sortBy', 'sorted by'],
]);

function listPhrases(text: string): Phrase[] {
  const { node } = parseExpression(text);
  const step = node.kind === 'call' ? LIST_STEPS.get(node.name) : undefined;
  const key = node.kind === 'call' ? node.args[0] : undefined;
  if (node.kind !== 'call' || step === undefined || key?.kind !== 'lambda') return [value(text, 'a list')];
  const keyText = staticKeyOf(key.body) ?? sliceRange(text, key.body.range);
  return [...listPhrases(sliceRange(text, node.target.range)), words(step), value(keyText, 'a key')];
}

function mapped(mapping: Mapping, gap: string): Phrase[] {
  if (typeof mapping === 'string') return [value(mapping, gap)];
  if (isEachMapping(mapping)) return [words('a list made from'), ...listPhrases(mapping.in)];
  return [
    { role: mapping.fields.size === 0 ? 'gap' : 'words', text: counted(mapping.fields.size, 'mapped key') },
  ];
}

const operand = (chain: Chain, gap: string): Phrase => value(isGap(chain) ? '' : writeChain(chain), gap);

function rowPhrases({ left, comparison, right }: Condition): Phrase[] {
  const group = comparison === 'isTrue' && groupOf(left);
  if (group) return [words('('), ...groupPhrases(group), words(')')];
  if (comparison === 'isTrue') return [operand(left, 'a condition')];
  const compared = takesValue(comparison) ? [operand(right, 'a value')] : [];
  return [operand(left, 'a key'), words(COMPARISONS[comparison].title), ...compared];
}

const groupPhrases = ({ join, rows }: StartOf<'conditions'>): Phrase[] =>
  rows.flatMap((row) => [words(join === 'all' ? 'and' : 'or'), ...rowPhrases(row)]).slice(1);

/** A condition in the words of its rows in the inspector. */
function tested(text: string): Phrase[] {
  return groupPhrases(asConditions(readChain({ text })));
}

/** What the action does, to be read with a space between the phrases. */
export function phrasesOf(action: Action): Phrase[] {
  switch (action.kind) {
    case 'assign':
      return [
        words('Set'),
        value(action.target, 'a variable'),
        words('to'),
        ...mapped(action.value, 'a value'),
      ];
    case 'addItem':
      return [words('Add'), ...mapped(action.item, 'an item'), words('to'), value(action.list, 'a list')];
    case 'removeItems':
      return [words('Remove from'), value(action.list, 'a list'), words('where'), ...tested(action.where)];
    case 'forEach': {
      const item = action.item ? value(action.item, 'item') : words('item');
      return [words('For each'), item, words('in'), value(action.in, 'a list')];
    }
    case 'if':
      return [words('If'), ...tested(action.condition)];
    case 'switch':
      return [words('Switch on'), value(action.value, 'a value')];
    case 'call': {
      const result = action.target ? [words('into'), value(action.target, 'a variable')] : [];
      return [words('Call'), value(action.flow, 'a flow'), ...result];
    }
    case 'request':
      return [
        words(action.method),
        value(action.url, 'a URL'),
        words('into'),
        value(action.target, 'a variable'),
      ];
    case 'try':
      return [words('Try these actions')];
    case 'log':
      return [words('Display'), ...mapped(action.value, 'a value')];
    case 'fail':
      return [words('Fail with'), value(action.message, 'a message')];
    case 'exit':
      return [words('Exit the flow')];
  }
}

/** Every edit lays the whole flow out again, and leaves nearly all of its actions as they were. */
const sentences = new WeakMap<Action, string>();

export function sentenceOf(action: Action): string {
  const sentence =
    sentences.get(action) ??
    phrasesOf(action)
      .map(({ text }) => text)
      .join(' ');
  sentences.set(action, sentence);
  return sentence;
}
