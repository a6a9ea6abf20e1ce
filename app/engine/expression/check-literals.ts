// Values that are written out: simple ones, lists and objects.
import { commaList, js } from '../code/index.ts';
import { isNumeric, isWhole } from '../json/numbers.ts';
import { collectionType } from '../types/common-type.ts';
import {
  BOOLEAN,
  INTEGER,
  listOf,
  NULL,
  NUMBER,
  resolve,
  STRING,
  UNKNOWN,
  withoutNull,
} from '../types/model.ts';
import type { NodeOf } from './ast.ts';
import { buildObject } from './build-object.ts';
import type { Checker } from './checker.ts';
import { type Destination, itemDestination } from './destination.ts';
import { fit } from './fit.ts';
import { keyLiteral } from './print.ts';
import type { Scope } from './scope.ts';
import { FAULTY, fresh, madeFrom, type Typed } from './typed.ts';
import { didYouMean, nearest } from './unknown.ts';

export function checkLiteral(checker: Checker, { value }: NodeOf<'literal'>): Typed {
  if (isNumeric(value)) {
    const code = typeof value === 'number' ? js`(${value})` : checker.environment.unit.constant(value);
    return { ...fresh(isWhole(value) ? INTEGER : NUMBER, code), literal: value };
  }
  const typeOfRest = typeof value === 'string' ? STRING : BOOLEAN;
  return { ...fresh(value === null ? NULL : typeOfRest, js`${value}`), literal: value };
}

export function checkList(checker: Checker, node: NodeOf<'list'>, scope: Scope, hint?: Destination): Typed {
  const listCode = (items: Typed[]): Typed['code'] => js`[${commaList(items.map(({ code }) => code))}]`;
  if (hint && ['list', 'json'].includes(resolve(hint.type).kind)) {
    const items = node.items.map((item) => checker.expect(item, scope, itemDestination(hint)));
    return madeFrom(items, withoutNull(hint.type), listCode(items));
  }
  const found = node.items.map((item) => checker.infer(item, scope));
  const type = collectionType(found.map((item) => item.type)) ?? found[0]?.type ?? UNKNOWN;
  const destination = { type, label: 'Each item of this list' };
  const items = node.items.map((item, index) => fit(checker, item, found[index] ?? FAULTY, destination));
  return madeFrom(items, listOf(type), listCode(items));
}

export function checkObject(
  checker: Checker,
  node: NodeOf<'object'>,
  scope: Scope,
  hint?: Destination,
): Typed {
  const entries = new Map(node.entries.map((entry) => [entry.key, entry]));
  for (const { key, keyRange } of node.entries.filter((entry) => entries.get(entry.key) !== entry)) {
    checker.report({ code: 'syntax', range: keyRange, message: `The key ${key} is given twice.` });
  }
  return buildObject(
    checker.environment,
    {
      keys: [...entries.keys()],
      valueOf(key, destination) {
        const value = entries.get(key)?.value;
        if (!value) return FAULTY;
        return destination ? checker.expect(value, scope, destination) : checker.infer(value, scope);
      },
      quietly: (check) => checker.quietly(check),
      reportStray(key, vacant) {
        const range = entries.get(key)?.keyRange ?? node.range;
        const meant = nearest(key, vacant);
        checker.report({
          code: 'unknown-key',
          severity: 'warning',
          range,
          message: `${hint?.label} has no key ${key}, so it is left behind.${didYouMean(meant)}`,
          remedies: () =>
            meant.map((near) => ({ title: `Use ${near}`, text: checker.respell(range, keyLiteral(near)) })),
        });
      },
      reportMissing: (message) => checker.report({ code: 'unmapped-key', range: node.range, message }),
    },
    hint,
  );
}
