// Names, keys and positions.
import { type Code, js } from '../code/index.ts';
import { creatorOf } from '../functions/catalog.ts';
import type { FunctionDefinition } from '../functions/definition.ts';
import { memberTypeOf } from '../functions/object-parts.ts';
import { EXTRAS_SLOT, slotOf } from '../json/values.ts';
import { collectionType } from '../types/common-type.ts';
import { describeWithArticle } from '../types/describe.ts';
import {
  admitsNull,
  defaultOf,
  isNumberType,
  JSON_TYPE,
  keptExtras,
  NUMBER,
  type OneOfType,
  orNull,
  resolve,
  STRING,
  type Type,
  withoutNull,
} from '../types/model.ts';
import { literalText, type Node, type NodeOf, ungroup } from './ast.ts';
import type { Checker } from './checker.ts';
import { keyDestination } from './destination.ts';
import { fit } from './fit.ts';
import { pathId, pathOf } from './paths.ts';
import { asReceiver } from './print.ts';
import type { Scope } from './scope.ts';
import { adapted, type Environment, FAULTY, fresh, oneLevelDown, type Typed } from './typed.ts';
import { unknownKey, unknownName } from './unknown.ts';
import { noteUnset } from './unset.ts';

export function checkName(checker: Checker, node: NodeOf<'name'>, scope: Scope): Typed {
  const binding = scope.bindings.get(node.name);
  if (!binding) return checker.report(unknownName(checker, node, scope, creatorOf(node.name)));
  const { name, kind, type, code, changing, redeclare } = binding;
  checker.note(node, { type, scope, binding });
  const unset = kind === 'local' || kind === 'output' ? { type, label: name, redeclare } : undefined;
  return noteUnset(checker, node, scope, { type, code, changing, unset });
}

/** Applies what tests have shown about the node's value. */
export function withNarrowing(checker: Checker, node: Node, scope: Scope, value: Typed): Typed {
  const path = scope.narrowings.size > 0 && node.kind !== 'group' ? pathOf(node) : undefined;
  const narrowing = path && scope.narrowings.get(pathId(path));
  if (!narrowing) return value;
  checker.excuseUnset(node);
  const present = { ...value, type: withoutNull(value.type), variants: narrowing.variants };
  const oneOf = resolve(present.type);
  const [only = -1, ...others] = narrowing.variants ?? [];
  const variant = oneOf.kind === 'oneOf' && others.length === 0 ? oneOf.variants[only] : undefined;
  if (!variant) return present;
  return {
    type: variant,
    code: js`(${value.code}?.value ?? null)`,
    changing: value.changing,
    whole: present,
  };
}

/** A key of a One of can be read where each variant that it may hold has that key. */
function readVariantKey(
  environment: Environment,
  owner: Typed,
  oneOf: OneOfType,
  key: string,
): Typed | undefined {
  const held = js`held`;
  const cases: [number, Typed][] = [];
  for (const [index, variant] of oneOf.variants.entries()) {
    if (owner.variants && !owner.variants.includes(index)) continue;
    const value = readKey(environment, fresh(withoutNull(variant), js`${held}.value`), key);
    if (!value) return undefined;
    cases.push([index, value]);
  }
  const type = collectionType(cases.map(([, value]) => value.type));
  if (!type) return undefined;
  const chain = cases.reduceRight<Code>(
    (rest, [index, value]) =>
      js`${held}?.index === ${index} ? ${adapted(environment, value, type).code} : ${rest}`,
    js`null`,
  );
  return fresh(type, js`${environment.unit.share(js`(${held}) => ${chain}`)}(${owner.code})`);
}

function readPresentKey(environment: Environment, owner: Typed, key: string): Typed | undefined {
  const type = resolve(owner.type);
  switch (type.kind) {
    case 'json':
      return fresh(JSON_TYPE, js`rt.jsonAt(${owner.code}, ${key})`);
    case 'dictionary':
      return fresh(orNull(type.values), js`rt.entryAt(${owner.code}, ${key})`);
    case 'oneOf':
      return readVariantKey(environment, owner, type, key);
    case 'object': {
      const field = type.fields.get(key);
      const extras = keptExtras(type);
      if (!field)
        return extras && fresh(orNull(extras), js`rt.entryAt(${owner.code}?.[${EXTRAS_SLOT}], ${key})`);
      const isAlwaysThere = field.required || defaultOf(field.type) !== undefined;
      return fresh(
        isAlwaysThere ? field.type : orNull(field.type),
        js`(${owner.code}?.[${slotOf(key)}] ?? null)`,
      );
    }
    default:
      return undefined;
  }
}

const inside = (owner: Typed, { type, code }: Typed): Typed => ({
  type: admitsNull(owner.type) ? orNull(type) : type,
  code,
  changing: oneLevelDown(owner),
});

function readKey(environment: Environment, owner: Typed, key: string): Typed | undefined {
  const value = readPresentKey(environment, owner, key);
  return value && inside(owner, value);
}

function checkStaticKey(
  checker: Checker,
  node: NodeOf<'key' | 'index'> & Node,
  scope: Scope,
  owner: Typed,
  key: string,
): Typed {
  if (resolve(owner.type).kind === 'unknown') return FAULTY;
  const value = readKey(checker.environment, owner, key);
  if (!value) return checker.report(unknownKey(checker, node, owner.type, key));
  const isField = resolve(owner.type).kind === 'object' && owner.unset && defaultOf(owner.type) === undefined;
  const unset = isField && owner.unset ? keyDestination(owner.unset, key) : undefined;
  return noteUnset(checker, node, scope, { ...value, unset });
}

export function checkKey(checker: Checker, node: NodeOf<'key'>, scope: Scope): Typed {
  const creator = node.target.kind === 'name' ? creatorOf(node.target.name) : undefined;
  if (creator) return checker.report(unknownName(checker, { ...node, name: creator.owner }, scope, creator));
  const owner = checker.infer(node.target, scope);
  return node.key === '' ? FAULTY : checkStaticKey(checker, node, scope, owner, node.key);
}

const WHOLE_NUMBER = /^-?\d+$/;

function writtenPosition(checker: Checker, node: Node): number | undefined {
  const text = checker.textOf(ungroup(node)).replace(/^-\s+/, '-');
  return WHOLE_NUMBER.test(text) ? Number(text) : undefined;
}

/** Other languages count a negative position from the end, so one that is written out was surely meant that way. */
function warn(
  checker: Checker,
  whole: Node,
  position: Node,
  effect: string,
  offer?: { title: string; text: string },
): void {
  checker.report({
    code: 'negative-position',
    severity: 'warning',
    range: position.range,
    message: `A negative position does not count from the end: it ${effect}.`,
    remedies: () => (offer ? [{ title: offer.title, text: checker.rewrite([whole, offer.text]) }] : []),
  });
}

export function warnOfNegativePositions(
  checker: Checker,
  node: NodeOf<'call'>,
  definition: FunctionDefinition,
): void {
  if (!definition.fromEnd) return;
  const positions = node.args.map((argument) => writtenPosition(checker, argument));
  const negative = node.args.find((_, index) => (positions[index] ?? 0) < 0);
  if (negative)
    warn(
      checker,
      node,
      negative,
      'counts as 0',
      definition.fromEnd(asReceiver(checker.textOf(node.target)), positions),
    );
}

/** `asList` is the step that makes a list of the value, where it is none yet. */
function warnOfNegativeIndex(checker: Checker, node: NodeOf<'index'>, asList = ''): void {
  const position = writtenPosition(checker, node.index) ?? 0;
  if (position >= 0) return;
  const list = asReceiver(checker.textOf(node.target)) + asList;
  const offer =
    position === -1
      ? { title: 'Take the last item with last()', text: `${list}.last()` }
      : { title: 'Count from the end', text: `${list}.reverse()[${-position - 1}]` };
  warn(checker, node, node.index, 'gives null', offer);
}

export function checkIndex(checker: Checker, node: NodeOf<'index'>, scope: Scope): Typed {
  const owner = checker.infer(node.target, scope);
  const index = checker.infer(node.index, scope);
  const type = resolve(owner.type);
  const key = literalText(node.index);
  if (key !== undefined && type.kind !== 'list') return checkStaticKey(checker, node, scope, owner, key);

  const step = (needed: Type, label: string): Code =>
    fit(checker, node.index, index, { type: needed, label, takesNull: true }).code;
  const { unit, options } = checker.environment;
  switch (type.kind) {
    case 'unknown':
      return FAULTY;
    case 'list':
      warnOfNegativeIndex(checker, node);
      return inside(
        owner,
        fresh(orNull(type.items), js`rt.itemAt(${owner.code}, ${step(NUMBER, 'The position')})`),
      );
    case 'dictionary':
      return inside(
        owner,
        fresh(orNull(type.values), js`rt.entryAt(${owner.code}, ${step(STRING, 'The key')})`),
      );
    case 'json': {
      warnOfNegativeIndex(checker, node, '.toJsonList()');
      const isUsable = isNumberType(index.type) || resolve(index.type).kind === 'json';
      const code = isUsable ? index.code : step(STRING, 'The key');
      return inside(owner, fresh(JSON_TYPE, js`rt.jsonAt(${owner.code}, ${code})`));
    }
    case 'object': {
      const result = orNull(memberTypeOf(type));
      const lookUp = unit.hoist(
        js`rt.keyLookup(${unit.constant(type)}, ${unit.constant(result)}, ${unit.constant(options)})`,
      );
      return inside(owner, fresh(result, js`${lookUp}(${owner.code}, ${step(STRING, 'The key')})`));
    }
    default:
      return checker.report({
        code: 'type-mismatch',
        range: node.range,
        message: `${checker.textOf(node.target)} is ${describeWithArticle(owner.type)}, which has no items or keys to pick from.`,
      });
  }
}
