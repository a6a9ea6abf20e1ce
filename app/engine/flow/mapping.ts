// Mappings: an expression, `fields` for an object, or `each` for a list.
import { js } from '../code/index.ts';
import { buildObject } from '../expression/build-object.ts';
import type { Checked } from '../expression/check-expression.ts';
import { acceptsNull, type Destination, itemDestination } from '../expression/destination.ts';
import { complaintOf, fit, misfitAt } from '../expression/fit.ts';
import { candidatesCode } from '../expression/joins.ts';
import { withCall } from '../expression/print.ts';
import type { Scope } from '../expression/scope.ts';
import { adapted, FAULTY, oneLevelDown, type Typed } from '../expression/typed.ts';
import { didYouMean, nearest } from '../expression/unknown.ts';
import { itemTypeOf } from '../functions/definition.ts';
import { pointerTo } from '../json/pointer.ts';
import type { Fix } from '../json/problems.ts';
import type { Table } from '../json/values.ts';
import {
  type EachMapping,
  type FieldsMapping,
  isFieldsMapping,
  type Mapping,
  mappingToJson,
} from '../project/model.ts';
import { admitsNull, JSON_TYPE, listOf, orNull, resolve, withoutNull } from '../types/model.ts';
import type { Translator } from './translator.ts';

export interface MappingRequest<Shape = Mapping> {
  at: string;
  mapping: Shape;
  scope: Scope;
  destination?: Destination;
}

/** Fixes that move the mapping under a key that does not exist to one of the nearest that do. */
export function rekeyFixes(at: string, table: Table<Mapping>, key: string, meant: string[]): Fix[] {
  return meant.map((near) => {
    const entries = Array.from(
      table,
      ([name, mapping]) => [name === key ? near : name, mappingToJson(mapping)] as const,
    );
    return { title: `Map it to ${near}`, edits: [{ at, value: new Map(entries) }] };
  });
}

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
  const { at, mapping, scope, destination } = request;
  return buildObject(
    translator.environment,
    {
      keys: [...mapping.fields.keys()],
      valueOf: (key, place) =>
        translateMapping(translator, {
          at: pointerTo(at, 'fields', key),
          mapping: mapping.fields.get(key) ?? '',
          scope,
          destination: place,
        }),
      quietly: (translate) => translator.quietly(translate),
      reportStray(key, vacant) {
        const meant = nearest(key, vacant);
        translator.report({
          code: 'unknown-key',
          at: pointerTo(at, 'fields', key),
          message: `${destination?.label} has no key ${key}.${didYouMean(meant)}`,
          fixes: rekeyFixes(pointerTo(at, 'fields'), mapping.fields, key, meant),
        });
      },
      reportMissing: (message) => translator.report({ code: 'unmapped-key', at, message }),
    },
    destination,
  );
}

function translateEach(translator: Translator, request: MappingRequest<EachMapping>): Typed {
  const { at, mapping, scope, destination } = request;
  const { environment } = translator;
  const { result: list, site } = translateList(translator, pointerTo(at, 'in'), mapping.in, scope);
  const [inner, item] = translator.declareLocal(scope, {
    name: mapping.each,
    kind: 'item',
    type: itemTypeOf(list.type),
    declaredAt: pointerTo(at, 'each'),
    changing: oneLevelDown(list),
  });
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
  });
  const source =
    where && !where.checked.hasFault
      ? candidatesCode(environment, scope, {
          listNode: site.node,
          list,
          item,
          condition: where.checked.site.node,
          equalities: where.checked.checker.equalities,
        })
      : list.code;

  const keepsNull = admitsNull(list.type) && (!destination || acceptsNull(destination));
  const type = shaping ? withoutNull(shaping.type) : listOf(value.type);
  const [items, made, count] = [environment.unit.local(), environment.unit.local(), environment.unit.local()];
  // An array that grows takes room for 17 items at once, so one whose length is known is made at that length.
  const code = js`((${items}) => {
if (${items} === null) return ${keepsNull ? js`null` : js`[]`};
const ${made} = ${where ? js`[]` : js`new Array(${items}.length)`};
let ${count} = 0;
for (const ${item.code} of ${items}) {
${filter}
${made}[${count}++] = ${value.code};
}
return ${made};
})(${source})`;
  return {
    type: keepsNull ? orNull(type) : type,
    code,
    changing: value.changing > 0 ? value.changing + 1 : 0,
  };
}

function fitted(translator: Translator, { at, destination }: MappingRequest, value: Typed): Typed {
  if (!destination) return value;
  const misfit = misfitAt(value.type, destination);
  if (!misfit) return adapted(translator.environment, value, destination.type);
  translator.report({ ...complaintOf(misfit, value.type, destination), at });
  return FAULTY;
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
  translator.noteMapping({ ...request, type: built.type });
  const value = fitted(translator, request, built);
  return { ...value, code: translator.tracing.value(at, value, probes, value === FAULTY) };
}
