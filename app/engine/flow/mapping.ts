// Mappings: an expression, `fields` for an object, or `each` for a list.
import { type Code, js, statements } from '../code/index.ts';
import { buildObject } from '../expression/build-object.ts';
import type { Checked } from '../expression/check-expression.ts';
import { acceptsNull, itemDestination } from '../expression/destination.ts';
import { fit } from '../expression/fit.ts';
import { candidatesCode } from '../expression/joins.ts';
import { withCall } from '../expression/print.ts';
import type { Binding, Scope } from '../expression/scope.ts';
import { FAULTY, oneLevelDown, type Typed } from '../expression/typed.ts';
import { itemTypeOf } from '../functions/definition.ts';
import { pointerTo } from '../json/pointer.ts';
import { namesDeclaredAt } from '../project/mappings.ts';
import { type EachMapping, type FieldsMapping, isFieldsMapping } from '../project/model.ts';
import { admitsNull, INTEGER, JSON_TYPE, listOf, orNull, resolve, withoutNull } from '../types/model.ts';
import { namingItem, namingKeys, underKeys } from './failure-places.ts';
import { declareValue, finished, type MappingRequest, objectParts } from './mapping-parts.ts';
import { isSheet, translateSheet } from './sheet.ts';
import type { Translator } from './translator.ts';

export { rekeyFixes } from './mapping-parts.ts';

/** The list that a loop runs over. Null is let through, and makes no passes. */
export function translateList(translator: Translator, at: string, text: string, scope: Scope): Checked {
  translator.noteLoopedList(at);
  return translator.expression({
    at,
    text,
    scope,
    check(checker) {
      const list = checker.infer(checker.root, scope);
      if (['list', 'unknown'].includes(resolve(list.type).kind)) return list;
      fit(checker, checker.root, list, { type: listOf(JSON_TYPE), label: 'A loop', takesNull: true });
      const finding = checker.findings.at(-1);
      if (finding) finding.message = finding.message.replace('a List of Json', 'a List');
      if (finding && resolve(list.type).kind === 'dictionary') {
        const entries = checker.rewrite([checker.root, withCall(checker.text, 'entries')]);
        finding.remedies = () => [{ title: 'Loop over its entries()', text: entries }];
      }
      return FAULTY;
    },
  });
}

function translateFields(translator: Translator, request: MappingRequest<FieldsMapping>): Typed {
  const { at, mapping, scope, keys: outer } = request;
  const { environment } = translator;
  if (isSheet(mapping)) return translateSheet(translator, request, translateMapping);
  const parts = objectParts(translator, request, (key, destination) => {
    const keys = [...(outer ?? []), key];
    const inner = { at: pointerTo(at, 'fields', key), mapping: mapping.fields.get(key) ?? '' };
    const value = translateMapping(translator, { ...inner, scope, destination, keys });
    return { ...value, code: underKeys(environment.unit, keys, value.code) };
  });
  const object = buildObject(environment, parts, request.destination);
  return outer ? object : { ...object, code: namingKeys(js`return ${object.code};`) };
}

/** What one pass of a loop can read, and the statements that compute it. `kept` counts the items kept so far. */
function openPass(
  translator: Translator,
  { at, mapping, scope: around }: MappingRequest<EachMapping>,
  list: Typed,
  kept: Code,
): { scope: Scope; item: Binding; lines: Code[] } {
  const [withItem, item] = translator.declareLocal(around, {
    name: mapping.each,
    kind: 'item',
    type: itemTypeOf(list.type),
    declaredAt: pointerTo(at, 'each'),
    changing: oneLevelDown(list),
  });
  let scope = withItem;
  const lines: Code[] = [];
  const held = ({ type, code, changing }: Typed): Typed => {
    const [line, name] = translator.hold(code);
    lines.push(line);
    return { type, code: name, changing };
  };
  if (mapping.index !== undefined) {
    const position = held({ type: INTEGER, code: kept, changing: 0 });
    const declaredAt = pointerTo(at, 'index');
    scope = translator.declare(scope, { ...position, name: mapping.index, kind: 'index', declaredAt });
  }
  for (const [name, text] of mapping.with ?? []) {
    const declaredAt = pointerTo(at, 'with', name);
    const value = held(translator.expression({ at: declaredAt, text, scope }).result);
    scope = declareValue(translator, scope, { ...value, name, kind: 'value', declaredAt }, mapping);
  }
  return { scope, item, lines };
}

function translateEach(translator: Translator, request: MappingRequest<EachMapping>): Typed {
  const { at, mapping, scope, destination } = request;
  const { environment } = translator;
  const { unit } = environment;
  const [items, position, made, kept] = [unit.local(), unit.local(), unit.local(), unit.local()];
  const { result: list, site } = translateList(translator, pointerTo(at, 'in'), mapping.in, scope);
  const { scope: inner, item, lines } = openPass(translator, request, list, kept);
  const whereAt = pointerTo(at, 'where');
  const where = mapping.where === undefined ? undefined : translator.condition(whereAt, mapping.where, inner);
  const filter = where ? js`if (!${where.code}) continue;` : translator.reach(whereAt, inner);

  const shaping =
    destination && ['list', 'json'].includes(resolve(destination.type).kind) ? destination : undefined;
  const value = translateMapping(translator, {
    at: pointerTo(at, 'to'),
    mapping: mapping.to,
    scope: where?.whenTrue ?? inner,
    destination: shaping && itemDestination(shaping),
    keys: [],
  });
  const source =
    where && !where.checked.hasFault
      ? candidatesCode(environment, scope, {
          listNode: site.node,
          list,
          item,
          itemNames: namesDeclaredAt(mapping).map(({ text }) => text),
          condition: where.checked.site.node,
          equalities: where.checked.checker.equalities,
        })
      : list.code;
  const pass = statements([...lines, filter, js`${made}[${kept}++] = ${value.code};`]);
  const ownPosition = source === list.code ? position : js`${list.code}.indexOf(${item.code})`;

  const keepsNull = admitsNull(list.type) && (!destination || acceptsNull(destination));
  const type = shaping ? withoutNull(shaping.type) : listOf(value.type);
  // An array that grows takes room for 17 items at once, so one whose length is known is made at that length.
  const code = js`((${items}) => {
if (${items} === null) return ${keepsNull ? js`null` : js`[]`};
const ${made} = ${where ? js`[]` : js`new Array(${items}.length)`};
let ${kept} = 0;
for (let ${position} = 0; ${position} < ${items}.length; ${position}++) {
const ${item.code} = ${items}[${position}];
${namingItem(pass, ownPosition, item.code)}
}
return ${made};
})(${source})`;
  return {
    type: keepsNull ? orNull(type) : type,
    code,
    changing: value.changing > 0 ? value.changing + 1 : 0,
  };
}

/** The mapping's value, in its destination's form where it has one. */
export function translateMapping(translator: Translator, request: MappingRequest): Typed {
  const { at, mapping, scope, destination } = request;
  if (typeof mapping === 'string') {
    const { site, result } = translator.expression({ at, text: mapping, scope, destination });
    translator.noteMapping({ ...request, type: site.type });
    return result;
  }
  const probes = translator.reach(at, scope);
  const built = isFieldsMapping(mapping)
    ? translateFields(translator, { ...request, mapping })
    : translateEach(translator, { ...request, mapping });
  return finished(translator, request, built, probes);
}
