// Calls of functions.
import { type Code, commaList, js } from '../code/index.ts';
import {
  type Creator,
  creatorOf,
  findFunction,
  FUNCTIONS,
  functionsNamed,
  isSort,
  signatureOf,
} from '../functions/catalog.ts';
import type { Call, FunctionDefinition } from '../functions/definition.ts';
import { admitsNull, orNull, resolve, withoutNull } from '../types/model.ts';
import { literalText, type Node, type NodeOf, ungroup } from './ast.ts';
import { warnOfNegativePositions } from './check-access.ts';
import { type CheckedArgument, checkArgument, checkLooseArgument } from './check-arguments.ts';
import type { Checker } from './checker.ts';
import type { Destination } from './destination.ts';
import { fit } from './fit.ts';
import { candidatesCode, containsCode, firstMatchCode, type KeySearch } from './joins.ts';
import type { Scope } from './scope.ts';
import { type Environment, FAULTY, fresh, madeFrom, type Typed } from './typed.ts';
import { unknownFunction } from './unknown.ts';

function checkCreator(checker: Checker, node: NodeOf<'call'>, creator: Creator): Typed {
  const { unit, options } = checker.environment;
  if (node.name === creator.name && node.args.length === 0) {
    return fresh(creator.result, js`rt.create(${creator.owner}, run.host, ${unit.constant(options)})`);
  }
  return checker.report({
    code: 'unknown-function',
    range: node.nameRange,
    message: `The only function of ${creator.owner} is ${creator.text}.`,
    remedies: () => [
      { title: `Use ${creator.text}`, text: checker.rewrite([node, creator.text]), isRespelling: true },
    ],
  });
}

function checkArgumentCount(checker: Checker, node: NodeOf<'call'>, definition: FunctionDefinition): boolean {
  const { parameters } = definition;
  const lacking = parameters.slice(node.args.length).filter(({ optional }) => !optional);
  if (lacking.length === 0 && node.args.length <= parameters.length) return true;
  const fault = lacking[0] ? `its ${lacking[0].name} is missing` : 'it is given more than it takes';
  checker.report({
    code: 'type-mismatch',
    range: [node.nameRange[0], node.range[1]],
    message: `This function is written ${signatureOf(definition)}, but ${fault}. For example: ${definition.example.expression}`,
  });
  return false;
}

function checkFollowsSort(checker: Checker, node: NodeOf<'call'>): boolean {
  const before = ungroup(node.target);
  if (before.kind === 'call' && isSort(before.name)) return true;
  const firstSorts = FUNCTIONS.filter(({ sorts }) => sorts === 'first');
  checker.report({
    code: 'type-mismatch',
    range: node.nameRange,
    message: `${node.name}() gives a sort a further key, so it must directly follow one.`,
    remedies: () =>
      firstSorts.map(({ name }) => ({ title: `Use ${name}()`, text: checker.respell(node.nameRange, name) })),
  });
  return false;
}

function textsWrittenIn(argument: Node): string[] | null {
  const node = ungroup(argument);
  const texts = (node.kind === 'list' ? node.items : [node]).map(literalText);
  return texts.every((text) => text !== undefined) ? texts : null;
}

/** A function for this one call. It lets null flow through, and gives the call its own place to be optimised at. */
export function calleeCode(
  { unit }: Environment,
  definition: FunctionDefinition,
  call: Call,
  args: CheckedArgument[],
): Code {
  const id = FUNCTIONS.indexOf(definition);
  const kit = definition.kit?.(call);
  if (kit) unit.kits.add(kit);
  const texts = call.texts?.some(Boolean) ? unit.constant(call.texts) : js`[]`;
  const types = js`{ receiver: ${unit.constant(call.receiver)}, args: [${commaList(call.args.map((type) => unit.constant(type)))}], texts: ${texts}, options: ${unit.constant(call.options)} }`;
  const implementation = unit.share(js`rt.implement(${id}, ${types})`);
  const receiver = js`receiver`;
  const passed = args
    .filter(({ parameter }) => parameter.kind !== 'typeName')
    .map((arg) => ({ ...arg, name: unit.local() }));
  const guarded = [
    ...(definition.onNull ? [] : [receiver]),
    ...passed.filter(({ stopsAtNull }) => stopsAtNull).map(({ name }) => name),
  ];
  const names = commaList([receiver, ...passed.map(({ name }) => name)]);
  const body = guarded.reduce(
    (rest, name) => js`${name} === null ? null : ${rest}`,
    js`${implementation}(${names})`,
  );
  return unit.hoist(js`(${names}) => ${body}`);
}

function searchOf(checker: Checker, node: NodeOf<'call'>, list: Typed): KeySearch | undefined {
  const [lambda] = node.args;
  const item = lambda && checker.facts.get(lambda)?.binding;
  if (lambda?.kind !== 'lambda' || !item) return undefined;
  return { listNode: node.target, list, item, condition: lambda.body, equalities: checker.equalities };
}

export function checkCall(checker: Checker, node: NodeOf<'call'>, scope: Scope, hint?: Destination): Typed {
  const creator = node.target.kind === 'name' ? creatorOf(node.target.name) : undefined;
  if (creator) return checkCreator(checker, node, creator);

  const found = checker.infer(node.target, scope);
  const asksForVariant = functionsNamed(node.name).some(({ tellsVariant }) => tellsVariant);
  const receiver = asksForVariant && found.whole ? found.whole : found;
  const resolved = resolve(receiver.type);
  const definition =
    resolved.kind === 'unknown' ? undefined : findFunction(node.name, resolved, node.args.length);
  if (!definition) {
    if (resolved.kind !== 'unknown') checker.report(unknownFunction(checker, node, receiver.type));
    node.args.forEach((arg) => checkLooseArgument(checker, arg, scope));
    return FAULTY;
  }
  const oneOf = definition.tellsVariant && resolved.kind === 'oneOf' ? resolved : undefined;
  checker.note(node, { type: receiver.type, scope, definition, oneOf });
  if (definition.onNull) checker.excuseUnset(node.target);

  const args = definition.parameters.flatMap((parameter, index) => {
    const given = node.args[index];
    return given ? [checkArgument(checker, given, scope, { definition, parameter, receiver, hint })] : [];
  });
  if (!checkArgumentCount(checker, node, definition)) return FAULTY;
  if (definition.sorts === 'further' && !checkFollowsSort(checker, node)) return FAULTY;

  const { options } = checker.environment;
  const call = {
    receiver: withoutNull(receiver.type),
    args: args.map(({ value }) => value.type),
    texts: node.args.map(textsWrittenIn),
    options,
  };
  warnOfNegativePositions(checker, node, definition);
  const needed = definition.needs?.(call);
  const label = `${node.name}()`;
  if (needed && fit(checker, node.target, receiver, { type: needed, label, takesNull: true }) === FAULTY)
    return FAULTY;

  const passed = args.filter(({ parameter }) => parameter.kind !== 'typeName').map(({ value }) => value);
  const { environment } = checker;
  const search = definition.searchesFor && searchOf(checker, node, receiver);
  const callCode = (): Code => {
    const subject = search ? candidatesCode(environment, scope, search) : receiver.code;
    const operands = commaList([subject, ...passed.map(({ code }) => code)]);
    return js`${calleeCode(environment, definition, call, args)}(${operands})`;
  };
  const shortcut =
    search && definition.searchesFor === 'firstMatch'
      ? firstMatchCode(environment, scope, search)
      : undefined;
  const [wanted] = passed;
  const lookUp =
    definition.searchesItems && wanted
      ? containsCode(environment, scope, { listNode: node.target, list: receiver, wanted })
      : undefined;
  const isNullable =
    (!definition.onNull && admitsNull(receiver.type)) || args.some(({ mayBeNull }) => mayBeNull);
  const result = definition.result(call);

  return madeFrom(
    [receiver, ...passed],
    isNullable ? orNull(result) : result,
    shortcut ?? lookUp ?? callCode(),
  );
}
