// An expression in few words, for a row: keys without their parents, and functions by their titles.
import { type Node, parseExpression, sliceRange, staticKeyOf } from '../../engine/expression/index.ts';
import { CREATORS, functionsNamed } from '../../engine/functions/index.ts';
import { isSurePick } from './groups.ts';

export interface SummaryPiece {
  kind: 'key' | 'word' | 'literal';
  text: string;
}

const OPERATOR_WORDS = new Map(
  Object.entries({
    '*': '×',
    '/': '÷',
    '==': 'is',
    '!=': 'is not',
    '&&': 'and',
    '||': 'or',
    '??': 'or else',
  }),
);

const word = (text: string): SummaryPiece => ({ kind: 'word', text });

const isKeyChain = (node: Node): boolean =>
  node.kind === 'name' || (staticKeyOf(node) !== undefined && 'target' in node && isKeyChain(node.target));

function piecesOf(node: Node, text: string, keepsParents = false): SummaryPiece[] {
  const of = (inner: Node): SummaryPiece[] => piecesOf(inner, text, keepsParents);
  const listed = (nodes: Node[]): SummaryPiece[] =>
    nodes.flatMap((inner, index) => (index === 0 ? of(inner) : [word(', '), ...of(inner)]));
  const written = sliceRange(text, node.range);
  if (isKeyChain(node))
    return [{ kind: 'key', text: keepsParents ? written : (staticKeyOf(node) ?? written) }];
  switch (node.kind) {
    case 'key':
      return [...of(node.target), word(' › '), { kind: 'key', text: node.key }];
    case 'index':
      return [...of(node.target), word('['), ...of(node.index), word(']')];
    case 'call': {
      // The key that follows matters more than that the list must have an item.
      if (isSurePick(node)) return of(node.target);
      const creator = CREATORS.find((candidate) => candidate.text === written);
      if (creator) return [word(creator.title)];
      const title = functionsNamed(node.name)[0]?.title ?? node.name;
      return [
        ...of(node.target),
        word(` › ${title}${node.args.length > 0 ? ' ' : ''}`),
        ...listed(node.args),
      ];
    }
    case 'lambda':
      return of(node.body);
    case 'group':
      return [word('('), ...of(node.inner), word(')')];
    case 'list':
      return [word('['), ...listed(node.items), word(']')];
    case 'unary':
      return [word(node.operator === '!' ? 'not ' : '-'), ...of(node.operand)];
    case 'binary':
      return [
        ...of(node.left),
        word(` ${OPERATOR_WORDS.get(node.operator) ?? node.operator} `),
        ...of(node.right),
      ];
    case 'conditional':
      return [
        word('if '),
        ...of(node.test),
        word(' then '),
        ...of(node.whenTrue),
        word(' else '),
        ...of(node.whenFalse),
      ];
    default:
      return [{ kind: 'literal', text: written }];
  }
}

/** A key on its own keeps its parents, and text that does not parse stays as it is. */
export function summaryOf(text: string): SummaryPiece[] {
  const { node, fault } = parseExpression(text);
  if (fault) return [{ kind: 'literal', text }];
  if (node.kind !== 'key' || !isKeyChain(node)) return piecesOf(node, text);
  return [word(text.slice(0, node.keyRange[0])), { kind: 'key', text: node.key }];
}

/**
 * Expressions to choose among, in words. Keys keep their parents, which may be all that tells two apart. Where the
 * words of two would be the same, all stay as they are written.
 */
export function choiceSummaries(texts: readonly string[]): SummaryPiece[][] {
  const asWritten = (text: string): SummaryPiece[] => [{ kind: 'literal', text }];
  const summaries = texts.map((text) => {
    const { node, fault } = parseExpression(text);
    return fault ? asWritten(text) : piecesOf(node, text, true);
  });
  const readings = new Set(summaries.map((pieces) => pieces.map(({ text }) => text).join('')));
  return readings.size === texts.length ? summaries : texts.map(asWritten);
}
