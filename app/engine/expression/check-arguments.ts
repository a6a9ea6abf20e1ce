// The arguments of a call: values, lambdas and type names.
import { js } from '../code/index.ts';
import { type FunctionDefinition, itemTypeOf, type Parameter } from '../functions/definition.ts';
import { itemGiverOf } from '../functions/makeup.ts';
import { nameFault } from '../json/names.ts';
import { namedType } from '../project/named-types.ts';
import { admitsNull, keptExtras, orNull, resolve, type Type, UNKNOWN, withoutNull } from '../types/model.ts';
import { literalText, type Node, type NodeOf, ungroup } from './ast.ts';
import type { Checker } from './checker.ts';
import { type Destination, itemDestination } from './destination.ts';
import { fit } from './fit.ts';
import { type Binding, declare, type Scope } from './scope.ts';
import { FAULTY, oneLevelDown, type Typed } from './typed.ts';
import { didYouMean, nearest } from './unknown.ts';

export interface CheckedArgument {
  parameter: Parameter;
  /** For a lambda, the type of what it gives with the code of the function. */
  value: Typed;
  /** Null here makes the call's result null. */
  stopsAtNull: boolean;
  /** It stops at null, and its type admits one. */
  mayBeNull: boolean;
}

interface Slot {
  definition: FunctionDefinition;
  parameter: Parameter;
  receiver: Typed;
  /** Where the call's result is going. */
  hint?: Destination;
}

function fitParameter(
  checker: Checker,
  node: Node,
  given: Typed,
  { definition, parameter, receiver }: Slot,
): Typed {
  const type = parameter.needs?.(given.type, receiver.type);
  if (!type) return given;
  const label = `The ${parameter.name} of ${definition.name}()`;
  const value = fit(checker, node, given, { type, label, takesNull: true });
  return admitsNull(given.type) ? { ...value, type: orNull(value.type) } : value;
}

function inLambda(
  checker: Checker,
  node: NodeOf<'lambda'>,
  scope: Scope,
  item: Pick<Binding, 'type' | 'changing'>,
  checkBody: (scope: Scope) => Typed,
): Typed {
  const fault = nameFault(node.parameter);
  if (fault) checker.report({ code: 'invalid-name', range: node.parameterRange, message: fault });
  const code = checker.environment.unit.local();
  const binding: Binding = { ...item, name: node.parameter, kind: 'parameter', declaredAt: checker.at, code };
  const body = checkBody(declare(scope, binding));
  checker.note(node, { type: body.type, scope, binding });
  return { type: body.type, code: js`(${code}) => ${body.code}`, changing: body.changing };
}

/** Checks the argument of a call that has a problem, so that its own problems and names are still known. */
export function checkLooseArgument(checker: Checker, node: Node, scope: Scope): void {
  if (node.kind === 'lambda') {
    inLambda(checker, node, scope, { type: UNKNOWN, changing: 0 }, (inner) =>
      checker.infer(node.body, inner),
    );
  } else if (node.kind !== 'name' || !checker.environment.project.$defs?.has(node.name)) {
    checker.infer(node, scope);
  }
}

/** An object or list that is written out for each item, as in `map`, is checked key by key against the items that are expected. */
function expectedItem({ definition, parameter, hint }: Slot, body: Node): Destination | undefined {
  const isWrittenOut = ['object', 'list'].includes(ungroup(body).kind);
  const expectsList = hint !== undefined && resolve(hint.type).kind === 'list';
  const givesItems =
    definition.makeup && itemGiverOf(definition.makeup) === definition.parameters.indexOf(parameter);
  return givesItems && isWrittenOut && expectsList ? itemDestination(hint) : undefined;
}

function checkLambda(checker: Checker, node: Node, scope: Scope, slot: Slot): Typed {
  const { definition, parameter, receiver } = slot;
  if (node.kind !== 'lambda') {
    return checker.report({
      code: 'type-mismatch',
      range: node.range,
      message: `The ${parameter.name} of ${definition.name}() names the item first, as in ${definition.example.expression}`,
    });
  }
  const item = { type: itemTypeOf(receiver.type), changing: oneLevelDown(receiver) };
  return inLambda(checker, node, scope, item, (inner) =>
    fitParameter(checker, node.body, checker.infer(node.body, inner, expectedItem(slot, node.body)), slot),
  );
}

function checkTypeName(checker: Checker, node: Node, scope: Scope): Type {
  const { project } = checker.environment;
  if (node.kind === 'name' && project.$defs?.has(node.name)) {
    const type = namedType(project, node.name);
    checker.note(node, { type, scope });
    return type;
  }
  const written = checker.textOf(node);
  const meant = nearest(literalText(node) ?? written, project.$defs?.keys() ?? []);
  return checker.report({
    code: 'unknown-name',
    range: node.range,
    message: `There is no named type ${written}.${didYouMean(meant) || ' Make one on the Types page.'}`,
    remedies: () => meant.map((name) => ({ title: `Use ${name}`, text: checker.respell(node.range, name) })),
  }).type;
}

function checkKeyNames(checker: Checker, written: Node, owner: Type): void {
  const [list, type] = [ungroup(written), resolve(owner)];
  if (list.kind !== 'list' || type.kind !== 'object' || keptExtras(type)) return;
  for (const item of list.items) {
    const key = literalText(item);
    if (key === undefined || type.fields.has(key)) continue;
    const meant = nearest(key, type.fields.keys());
    checker.report({
      code: 'unknown-key',
      range: item.range,
      message: `This object has no key ${key}.${didYouMean(meant)}`,
      remedies: () =>
        meant.map((name) => ({
          title: `Use ${name}`,
          text: checker.respell(item.range, JSON.stringify(name)),
        })),
    });
  }
}

function checkValue(checker: Checker, node: Node, scope: Scope, slot: Slot): Typed {
  const text = literalText(node);
  const fault = text === undefined ? undefined : slot.parameter.faultOf?.(text);
  if (fault !== undefined) {
    const code = slot.parameter.faultCode ?? 'unknown-name';
    const meant = nearest(
      checker.textOf(node),
      code === 'unknown-name' ? (slot.parameter.choices ?? []) : [],
    );
    const mended = slot.parameter.mend?.(text ?? '');
    if (mended !== undefined) meant.push(JSON.stringify(mended));
    const remedies = meant.map((choice) => ({
      title: `Use ${choice}`,
      text: checker.rewrite([node, choice]),
    }));
    checker.report({ code, range: node.range, message: fault, remedies: () => remedies });
  }
  if (slot.parameter.needsKnownKeys) checkKeyNames(checker, node, slot.receiver.type);
  return fitParameter(checker, node, checker.infer(node, scope), slot);
}

export function checkArgument(checker: Checker, node: Node, scope: Scope, slot: Slot): CheckedArgument {
  const { parameter } = slot;
  const plain = { parameter, stopsAtNull: false, mayBeNull: false };
  if (parameter.kind === 'lambda') return { ...plain, value: checkLambda(checker, node, scope, slot) };
  if (parameter.kind === 'typeName')
    return { ...plain, value: { ...FAULTY, type: checkTypeName(checker, node, scope) } };
  const value = checkValue(checker, node, scope, slot);
  if (parameter.takesNull) return { ...plain, value };
  return {
    parameter,
    value: { ...value, type: withoutNull(value.type) },
    stopsAtNull: true,
    mayBeNull: admitsNull(value.type),
  };
}
