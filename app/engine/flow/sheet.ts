// A sheet is a `fields` mapping that has a name or named values. Its keys, those of the objects inside it and its named
// values are cells: each is computed once, after the cells that it reads, and the objects are put together from them.
import { type Code, js, NO_CODE, statements } from '../code/index.ts';
import { absentKeyCode, buildObject, type ObjectParts, variantFor } from '../expression/build-object.ts';
import type { Cell } from '../expression/cells.ts';
import type { Destination } from '../expression/destination.ts';
import type { Binding, Scope } from '../expression/scope.ts';
import { FAULTY, fresh, type Typed } from '../expression/typed.ts';
import { pointerTo } from '../json/pointer.ts';
import { namesDeclaredAt } from '../project/mappings.ts';
import type { FieldsMapping } from '../project/model.ts';
import { admitsNull, defaultOf, objectOf, orNull, resolve, type Type, withoutNull } from '../types/model.ts';
import { CellGraph, type CellPlan } from './cell-graph.ts';
import { namingKeys, underKeys } from './failure-places.ts';
import { declareValue, finished, fitted, type MappingRequest, objectParts } from './mapping-parts.ts';
import type { Translator } from './translator.ts';

type Translate = (translator: Translator, request: MappingRequest) => Typed;

const isJson = (place: Destination | undefined): boolean => !!place && resolve(place.type).kind === 'json';

/** A key of Json keeps the type of its own value for those who read it, and becomes Json only in its object. */
const keepsOwnType = ({ owner, destination }: CellPlan): boolean =>
  !destination || isJson(owner?.destination);

const destinationOf = (plan: CellPlan): Destination | undefined =>
  plan.isRead && keepsOwnType(plan) ? undefined : plan.destination;

class Sheet {
  readonly #graph: CellGraph;
  readonly #scopes = new Map<CellPlan, Scope>();
  /** Each computed cell's value, as its destination holds it and as its readers see it. */
  readonly #computed = new Map<CellPlan, { held: Typed; read: Typed }>();
  readonly #lines: Code[] = [];
  /** Probes that wait at an object run last, when every cell can be read. */
  readonly #probes: Code[] = [];

  constructor(
    private readonly translator: Translator,
    request: MappingRequest<FieldsMapping>,
    private readonly translate: Translate,
  ) {
    this.#graph = new CellGraph(request, translator.tracing.probesWithin(request.at));
    this.#declareNames(this.#graph.root, request.scope);
    for (const plan of this.#graph.inOrder()) if (plan.owner) this.#compute(plan);
  }

  get parts(): ObjectParts {
    return this.#partsOf(this.#graph.root);
  }

  whole(): Typed {
    const object = buildObject(this.translator.environment, this.parts, this.#graph.root.destination);
    const body = statements([...this.#lines, ...this.#probes, js`return ${object.code};`]);
    return { ...object, code: namingKeys(body) };
  }

  #declareNames(plan: CellPlan, around: Scope): void {
    this.#scopes.set(plan, around);
    if (!plan.inside) return;
    const { translator } = this;
    const { as: name } = plan.mapping as FieldsMapping;
    let scope = around;
    if (name !== undefined)
      scope = translator.declare(scope, this.#bindingOf(plan, name, 'object', pointerTo(plan.at, 'as')));
    for (const [label, value] of plan.inside.values) {
      this.#scopes.set(value, scope);
      const binding = this.#bindingOf(value, label, 'value', value.at);
      scope = declareValue(translator, scope, binding, plan.mapping as FieldsMapping);
    }
    this.#probes.push(translator.reach(pointerTo(plan.at, 'fields'), scope));
    for (const key of plan.inside.keys.values()) this.#declareNames(key, scope);
  }

  /** A name is in scope before its cell is computed, so its type is asked for only when it is read. */
  #bindingOf(plan: CellPlan, name: string, kind: Binding['kind'], declaredAt: string): Binding {
    const cell = this.#cellOf(plan);
    return {
      name,
      kind,
      declaredAt,
      cell,
      code: FAULTY.code,
      changing: 0,
      get type() {
        return cell.value.type;
      },
    };
  }

  #cellOf(plan: CellPlan): Cell {
    const valueNow = (): Typed => this.#valueOf(plan);
    const keyCell = (key: string): Cell | undefined => {
      const mapped = plan.inside?.keys.get(key);
      return mapped ? this.#cellOf(mapped) : this.#absentCell(plan, key);
    };
    return {
      get value() {
        return valueNow();
      },
      keyCell: plan.inside && keyCell,
      circleFrom: (at) => this.#graph.circle(plan, at),
    };
  }

  /** A key of the object's type that is not mapped has its default, or no value. */
  #absentCell({ destination }: CellPlan, key: string): Cell | undefined {
    const object = destination && resolve(destination.type);
    const field = object?.kind === 'object' ? object.fields.get(key) : undefined;
    if (!field) return undefined;
    const type = field.required || defaultOf(field.type) !== undefined ? field.type : orNull(field.type);
    const code = absentKeyCode(this.translator.environment, field) ?? FAULTY.code;
    return { value: fresh(type, code), circleFrom: () => undefined };
  }

  #valueOf(plan: CellPlan): Typed {
    const { inside, destination } = plan;
    const read = this.#computed.get(plan)?.read;
    if (!inside || (read && plan.isRead)) return read ?? FAULTY;
    // The object is not read whole, so its type serves only to tell which keys it has.
    const keys = (): [string, Type][] =>
      Array.from(inside.keys, ([key, cell]) => [key, this.#valueOf(cell).type]);
    const isDeclared = destination && resolve(destination.type).kind === 'object';
    return { ...FAULTY, type: isDeclared ? withoutNull(destination.type) : objectOf(keys()) };
  }

  #requestOf(plan: CellPlan): MappingRequest {
    const { at, mapping } = plan;
    return { at, mapping, scope: this.#scopes.get(plan) as Scope, destination: destinationOf(plan) };
  }

  #partsOf(plan: CellPlan): ObjectParts {
    const request = this.#requestOf(plan) as MappingRequest<FieldsMapping>;
    return objectParts(this.translator, request, (key, destination) => {
      const cell = plan.inside?.keys.get(key);
      const held = cell && this.#computed.get(cell)?.held;
      if (!cell || !held) return FAULTY;
      return destinationOf(cell) ? held : fitted(this.translator, { at: cell.at, destination }, held);
    });
  }

  #compute(plan: CellPlan): void {
    const { translator } = this;
    const request = this.#requestOf(plan);
    const value = plan.inside ? this.#assembled(plan, request) : this.translate(translator, request);
    const [line, code] = translator.hold(underKeys(translator.environment.unit, plan.path, value.code));
    this.#lines.push(line);

    const held = { type: value.type, code, changing: value.changing, literal: value.literal };
    const own = translator.typeOfMapping(plan.at) ?? value.type;
    const declared = plan.destination?.type ?? own;
    const type = keepsOwnType(plan) ? own : (admitsNull(own) ? orNull : withoutNull)(declared);
    this.#computed.set(plan, { held, read: { type, code, changing: value.changing } });
  }

  #assembled(plan: CellPlan, request: MappingRequest): Typed {
    const { translator } = this;
    this.#probes.push(translator.reach(plan.at, request.scope));
    const object = buildObject(translator.environment, this.#partsOf(plan), request.destination);
    return finished(translator, request, object, NO_CODE);
  }
}

export const isSheet = (mapping: FieldsMapping): boolean => namesDeclaredAt(mapping).length > 0;

/** `translate` is given each cell that is not an object of cells. */
export function translateSheet(
  translator: Translator,
  request: MappingRequest<FieldsMapping>,
  translate: Translate,
): Typed {
  const onTrial = (): ObjectParts =>
    translator.quietly(() => new Sheet(translator, { ...request, destination: undefined }, translate).parts);
  const variant = variantFor(onTrial, request.destination);
  if (!variant) return new Sheet(translator, request, translate).whole();
  return variant.wrap(
    translateSheet(translator, { ...request, destination: variant.destination }, translate),
  );
}
