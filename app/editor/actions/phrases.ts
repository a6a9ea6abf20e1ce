// The parts that the sentences of actions are made of.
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
import { functionsNamed } from '../../engine/functions/index.ts';
import { counted } from '../../engine/json/index.ts';
import { innerMappingsOf, isEachMapping, type Mapping } from '../../engine/project/index.ts';

/** Plain words, something the user chose, or a gap that is still to be filled. */
export interface Phrase {
  role: 'words' | 'value' | 'gap';
  text: string;
}

export const words = (text: string): Phrase => ({ role: 'words', text });

export function value(text: string | undefined, gap: string): Phrase {
  const written = text?.replace(/\s+/g, ' ').trim();
  return written ? { role: 'value', text: written } : { role: 'gap', text: gap };
}

export const formatCount = new Intl.NumberFormat('en').format;

function listPhrases(text: string): Phrase[] {
  const { node } = parseExpression(text);
  const step = node.kind === 'call' ? functionsNamed(node.name)[0]?.keyPhrase : undefined;
  const key = node.kind === 'call' ? node.args[0] : undefined;
  if (node.kind !== 'call' || step === undefined || key?.kind !== 'lambda') return [value(text, 'a list')];
  const keyText = staticKeyOf(key.body) ?? sliceRange(text, key.body.range);
  return [...listPhrases(sliceRange(text, node.target.range)), words(step), value(keyText, 'a key')];
}

export function mapped(mapping: Mapping, gap: string): Phrase[] {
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
export function tested(text: string): Phrase[] {
  return groupPhrases(asConditions(readChain({ text })));
}

/** Every expression and key in a mapping. */
export function textsOf(mapping: Mapping | undefined = ''): string[] {
  if (typeof mapping === 'string') return [mapping];
  const keys = isEachMapping(mapping) ? [] : mapping.fields.keys();
  return [...keys, ...innerMappingsOf(mapping).flatMap(([, inner]) => textsOf(inner))];
}
