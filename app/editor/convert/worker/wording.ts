// Faults in words for somebody who did not build the flow, and does not know the names of its types.
import { type Advised, type RunProblem, stepsOf, withoutAdvice } from '../../../engine/json/index.ts';
import { causeOf } from '../../../engine/run/index.ts';
import { placeName } from '../../../engine/runtime/index.ts';
import { withOptionWords } from '../../settings/index.ts';

const EVERYDAY_NAMES = new Map([
  ['a Numerical', 'a number'],
  ['an Integer', 'a whole number'],
  ['a TimeStamp', 'a count of seconds'],
  ['a String', 'text'],
  ['a Json with keys', 'a value with keys'],
  ['a Boolean', 'true or false'],
  ['a Date', 'a date'],
  ['a DateTime', 'a date with a time'],
  ['a Duration', 'a length of time'],
]);

const TYPE_NAME = new RegExp(`\\b(?:${[...EVERYDAY_NAMES.keys()].join('|')})\\b`, 'g');
/** A quoted text comes first, so that the user's own words are passed over. */
const QUOTED_OR_TYPE_NAME = new RegExp(`"(?:[^"\\\\]|\\\\.)*"|${TYPE_NAME.source}`, 'g');
const WRONG_TEXT = /^This needs (.+?), but it is the text "(?:[^"\\]|\\.)*"?…?\./;
const QUOTED_VALUE = /^This is "(?:[^"\\]|\\.)*", which is no date\. (?=.)/;

const inEverydayNames = (text: string): string =>
  text.replace(QUOTED_OR_TYPE_NAME, (name) => EVERYDAY_NAMES.get(name) ?? name);

/** For a cell that is shown beside its cause, which therefore need not quote it. */
export const causeOfCell = (fault: RunProblem): string =>
  inEverydayNames(causeOf(fault)).replace(WRONG_TEXT, 'This is not $1.').replace(QUOTED_VALUE, '');

export const causeOfValue = (fault: RunProblem): string => inEverydayNames(causeOf(fault));

export const wordsOf = (said: Advised, isAuthor: boolean): string =>
  isAuthor ? withOptionWords(said.message) : inEverydayNames(withoutAdvice(said));

/** Such as `lines[0].sku`. Empty for the value itself. */
export const keyNameOf = (path: string): string =>
  path === '' ? '' : placeName(stepsOf(path).map((step) => (/^\d+$/.test(step) ? Number(step) : step)));
