// What the list functions share.
import type { Value } from '../json/values.ts';
import { BOOLEAN, listOf, type Type } from '../types/model.ts';
import { type Call, itemTypeOf, lambdaParameter, type Parameter, receiverOf } from './definition.ts';

export type Lambda<Result = Value> = (item: Value) => Result;

export const LISTS = receiverOf('List', 'list');

/** A null condition counts as false, so implementations may take its result as truthy or not. */
export const CONDITION_PARAMETER: Parameter = lambdaParameter('condition', {
  starter: 'item => true',
  needs: () => BOOLEAN,
});

/** A list of the same items, without the constraints that a result need not meet. */
export const sameItems = ({ receiver }: Call): Type => listOf(itemTypeOf(receiver));
