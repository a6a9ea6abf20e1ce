// An upper bound on the work that a backtracking engine can do for a pattern, whatever the text holds.
import type { AST } from '@eslint-community/regexpp';

interface Cost {
  /** In how many ways the part can match at one place. Whatever follows is tried once for each. */
  ways: number;
  /** The steps that trying all of those takes. */
  steps: number;
}

const STEPS_ALLOWED = 2_000_000;
const STEPS_ALLOWED_A_CHARACTER = 64;
const LONGEST_TEXT = 2 ** 29;

function sequenceCost(elements: AST.Element[], length: number): Cost {
  let ways = 1;
  let steps = 1;
  for (const element of elements) {
    const cost = elementCost(element, length);
    steps += ways * cost.steps;
    ways *= cost.ways;
  }
  return { ways, steps };
}

function choiceCost(alternatives: AST.Alternative[], length: number): Cost {
  const total = { ways: 0, steps: 0 };
  for (const { elements } of alternatives) {
    const cost = sequenceCost(elements, length);
    total.ways += cost.ways;
    total.steps += cost.steps;
  }
  return total;
}

function repeatCost({ element, min, max }: AST.Quantifier, length: number): Cost {
  const body = elementCost(element, length);
  // Each round beyond the minimum must take a character.
  const rounds = Math.min(max, min + length);
  const paths = body.ways === 1 ? 1 : body.ways ** rounds;
  return { ways: (rounds - min + 1) * paths, steps: (rounds + 1) * paths * body.steps };
}

function elementCost(element: AST.Element, length: number): Cost {
  switch (element.type) {
    case 'Group':
    case 'CapturingGroup':
      return choiceCost(element.alternatives, length);
    case 'Quantifier':
      return repeatCost(element, length);
    case 'Backreference':
      return { ways: 1, steps: length };
    case 'Assertion': {
      if (element.kind !== 'lookahead' && element.kind !== 'lookbehind') return { ways: 1, steps: 1 };
      const { ways, steps } = choiceCost(element.alternatives, length);
      // A lookbehind runs backwards, so any of its parts may be the one that is tried for every way.
      return { ways: 1, steps: element.kind === 'lookahead' ? steps : ways * steps };
    }
    default:
      return { ways: 1, steps: 1 };
  }
}

const isAnchored = ({ alternatives }: AST.Pattern): boolean =>
  alternatives.every(({ elements: [first] }) => first?.type === 'Assertion' && first.kind === 'start');

/** The greatest length of text on which the built-in RegExp is sure to end soon; -1 if there is none. */
export function safeLength(pattern: AST.Pattern): number {
  let safe = -1;
  for (let length = 4; length <= LONGEST_TEXT; length *= 2) {
    const starts = isAnchored(pattern) ? 1 : length + 1;
    const steps = starts * choiceCost(pattern.alternatives, length).steps;
    if (steps > Math.max(STEPS_ALLOWED, STEPS_ALLOWED_A_CHARACTER * length)) break;
    safe = length;
  }
  return safe;
}
