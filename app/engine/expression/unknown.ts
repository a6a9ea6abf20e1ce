// Findings for names, keys and functions that do not exist, with the nearest that do as their remedies.
import { type Creator, CREATORS, functionsFor, functionsNamed, signatureOf } from '../functions/catalog.ts';
import { nearestNames } from '../json/names.ts';
import type { Range } from '../json/problems.ts';
import { describeWithArticle } from '../types/describe.ts';
import {
  DATE_TIME,
  JSON_TYPE,
  listOf,
  NUMBER,
  resolve,
  STRING,
  type Type,
  withoutNull,
} from '../types/model.ts';
import type { Node, NodeOf } from './ast.ts';
import type { Checker } from './checker.ts';
import { conversionRemedies } from './conversions.ts';
import type { Finding, Remedy } from './finding.ts';
import { keyStep, textLiteral, withCall } from './print.ts';
import type { Scope } from './scope.ts';

const OFFERED_NAMES = 3;

export const nearest = (wanted: string, candidates: Iterable<string>): string[] =>
  nearestNames(wanted, candidates).slice(0, OFFERED_NAMES);

export const didYouMean = ([likeliest]: readonly string[]): string =>
  likeliest === undefined ? '' : ` Did you mean ${likeliest}?`;

export function unknownName(
  checker: Checker,
  { name, range }: { name: string; range: Range },
  scope: Scope,
  creator?: Creator,
): Finding {
  const texts = creator ? [creator.text] : nearest(name, scope.bindings.keys());
  const asText: Remedy = { title: `Use the text "${name}"`, text: checker.respell(range, textLiteral(name)) };
  const owners = nearest(
    name,
    CREATORS.map(({ owner }) => owner),
  );
  const meant =
    texts.length > 0 ? didYouMean(texts) : didYouMean(owners) || ' Text needs double quotes around it.';
  return {
    code: 'unknown-name',
    range,
    message: creator ? `${name} is a type, not a value.${meant}` : `Nothing is named ${name} here.${meant}`,
    remedies: () => [
      ...texts.map((text) => ({ title: `Use ${text}`, text: checker.respell(range, text) })),
      ...(texts.length === 0 && checker.text.trim() === name ? [asText] : []),
    ],
  };
}

function adviceWithoutKey(owner: Type, key: string): string {
  const type = resolve(owner);
  if (type.kind === 'list') return ' Pick an item first, with first() or a loop.';
  const variants = type.kind === 'oneOf' ? type.variants.map(resolve) : [];
  const isInSome = variants.some((variant) => variant.kind === 'object' && variant.fields.has(key));
  return isInSome ? ' Only some of its variants do. Use a Switch on its variant() first.' : '';
}

export function unknownKey(
  checker: Checker,
  node: NodeOf<'key' | 'index'> & Node,
  owner: Type,
  key: string,
): Finding {
  const type = resolve(owner);
  const ownerText = checker.textOf(node.target);
  const keys = nearest(key, type.kind === 'object' ? type.fields.keys() : []);
  const called = functionsFor(owner).find(
    ({ name, keyAliases }) => name === key || keyAliases?.includes(key),
  );
  const tail: Range = [node.target.range[1], node.range[1]];
  const isOfItems = (): boolean => {
    const items = type.kind === 'list' ? resolve(type.items) : undefined;
    return items?.kind === 'object' && items.fields.has(key);
  };
  const subject = type.kind === 'object' ? ownerText : `${ownerText} is ${describeWithArticle(owner)}, which`;
  const advice =
    didYouMean(called && keys.length === 0 ? [signatureOf(called)] : keys) || adviceWithoutKey(owner, key);
  return {
    code: 'unknown-key',
    range: node.kind === 'key' ? node.keyRange : node.index.range,
    message: `${subject} has no key ${key}.${advice}`,
    remedies: () => [
      ...keys.map((near) => ({ title: `Use ${near}`, text: checker.respell(tail, keyStep(near)) })),
      ...(called?.parameters.every(({ optional }) => optional)
        ? [{ title: `Use ${called.name}()`, text: checker.respell(tail, `.${called.name}()`) }]
        : []),
      ...(isOfItems()
        ? [
            { title: 'Take it from the first item', text: checker.respell(tail, `.first()${keyStep(key)}`) },
            {
              title: 'Take it from each item',
              text: checker.rewrite([node, withCall(ownerText, 'map', `item => item${keyStep(key)}`)]),
            },
          ]
        : []),
    ],
  };
}

/** The types that a value may be converted to so that it has a function. */
const STEPPING_STONES = [STRING, NUMBER, DATE_TIME, listOf(JSON_TYPE)];

export function unknownFunction(checker: Checker, node: NodeOf<'call'>, receiver: Type): Finding {
  const available = functionsFor(receiver).map(({ name }) => name);
  const namesakes = functionsNamed(node.name);
  const alias = functionsFor(receiver).flatMap(({ name, aliases }) =>
    aliases?.includes(node.name) ? [name] : [],
  );
  const names = alias.length > 0 || namesakes.length > 0 ? alias : nearest(node.name, available);
  const found = describeWithArticle(withoutNull(receiver));
  const labels = namesakes.map(({ receiver: { label } }) => label).join(', or ');
  const stones = STEPPING_STONES.filter((type) => namesakes.some((other) => other.receiver.accepts(type)));
  return {
    code: 'unknown-function',
    range: node.nameRange,
    message:
      namesakes.length > 0
        ? `${node.name}() works on ${labels}, but this is ${found}.${didYouMean(names)}`
        : `There is no function ${node.name}() for ${found}.${didYouMean(names)}`,
    remedies: () => [
      ...names.map((name) => ({
        title: `Use ${name}()`,
        text: checker.respell(node.nameRange, name),
        isRespelling: true,
      })),
      ...stones.flatMap((type) =>
        conversionRemedies(checker, node.target, receiver, { type, label: node.name }),
      ),
    ],
  };
}
