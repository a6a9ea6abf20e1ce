// What the list functions share.
import type { Value } from '../json/values.ts';
import { BOOLEAN, JSON_TYPE, listOf, orNull, resolve, type Type } from '../types/model.ts';
import {
  type Call,
  type FunctionDefinition,
  itemTypeOf,
  lambdaParameter,
  type Parameter,
  receiverOf,
} from './definition.ts';

export type Lambda<Result = Value> = (item: Value) => Result;

export const LISTS = receiverOf('List', 'list');

/** A null condition counts as false, so implementations may take its result as truthy or not. */
export const CONDITION_PARAMETER: Parameter = lambdaParameter('condition', {
  starter: 'item => true',
  needs: () => BOOLEAN,
});

/** A list of the same items, without the constraints that a result need not meet. */
export const sameItems = ({ receiver }: Call): Type => listOf(itemTypeOf(receiver));

/** For a parameter that takes a list of anything. */
export const anyList = (given: Type): Type => (resolve(given).kind === 'list' ? given : listOf(JSON_TYPE));

export const itself: Lambda = (item) => item;
export const itemOrNull = ({ receiver }: Call): Type => orNull(itemTypeOf(receiver));
export const keyType = ({ receiver, args }: Call): Type => args[0] ?? itemTypeOf(receiver);

/** For a function whose key may be left out, in which case the items themselves must be what it needs. */
export function keyed(needs: (given: Type) => Type): Pick<FunctionDefinition, 'parameters' | 'needs'> {
  return {
    parameters: [lambdaParameter('key', { optional: true, needs })],
    needs({ receiver, args }) {
      const items = itemTypeOf(receiver);
      return args.length > 0 || needs(items) === items ? undefined : listOf(orNull(needs(items)));
    },
  };
}
