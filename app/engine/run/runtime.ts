// Everything that compiled code can reach, as `rt`.
import { creatorOf, FUNCTIONS } from '../functions/catalog.ts';
import type { Call, Implementation } from '../functions/definition.ts';
import type { Kits } from '../functions/kits/index.ts';
import { equals } from '../json/equality.ts';
import type { Options } from '../json/options.ts';
import { type Struct, type Value, Variant } from '../json/values.ts';
import { entryAt, itemAt, jsonAt, setEntry, setExtra, setInJson, setItem } from '../runtime/access.ts';
import { adapter, keyLookup } from '../runtime/adapt.ts';
import { add, divide, multiply, negate, remainder, subtract } from '../runtime/arithmetic.ts';
import { copy } from '../runtime/copy.ts';
import { inItem, inKey } from '../runtime/failure-places.ts';
import { firstFinder, itemFinder, listIndex } from '../runtime/list-index.ts';
import { joinTexts, order, orderJson } from '../runtime/operators.ts';
import {
  caught,
  FlowFailure,
  type Host,
  locate,
  type Reply,
  type RunContext,
} from '../runtime/run-context.ts';
import { startedContainer, startingValue } from '../runtime/starting-values.ts';
import type { Type } from '../types/model.ts';

const BASICS = {
  add,
  subtract,
  multiply,
  divide,
  remainder,
  negate,
  joinTexts,
  equals,
  order,
  orderJson,
  itemAt,
  entryAt,
  jsonAt,
  keyLookup,
  setItem,
  setEntry,
  setExtra,
  setInJson,
  adapter,
  copy,
  listIndex,
  firstFinder,
  itemFinder,
  startingValue,
  startedContainer,
  Variant,
  FlowFailure,
  caught,
  locate,
  inKey,
  inItem,

  create: (owner: string, host: Host, options: Options): Value =>
    creatorOf(owner)?.create(host, options) ?? null,

  responseOf: ({ status, headers, body }: Reply): Struct => ({ status, headers, body }),

  traced(run: RunContext, at: string, type: Type, value: Value): Value {
    run.tracer?.value(at, type, value);
    return value;
  },
};

/** `kits` must hold those that the code's calls name, which are `Unit.kits`. */
export const runtimeWith = (kits: Partial<Kits>): object => ({
  ...BASICS,

  /** `position` is the function's place in `FUNCTIONS`. */
  implement(position: number, call: Call): Implementation | undefined {
    const definition = FUNCTIONS[position];
    // Handing over only the kit that is named makes a definition that names too little fail on every route.
    const name = definition?.kit?.(call);
    return definition?.implement(call, (name ? { [name]: kits[name] } : {}) as Kits);
  },
});
