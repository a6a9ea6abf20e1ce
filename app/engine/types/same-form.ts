import { variantNames } from './describe.ts';
import { admitsNull, type Field, keptExtras, type ResolvedType, resolve, type Type } from './model.ts';
import { PairMemo } from './pair-memo.ts';

/**
 * True where values of the two types are held alike at run time, so that one serves as the other untouched.
 * Constraints are not compared, nor is null, except where it decides whether a key is left out.
 */
export function haveSameForm(first: Type, second: Type): boolean {
  // One difference makes the whole answer false, so a pair that was met before can count as the same.
  const met = new PairMemo<true>();

  function same(left: Type, right: Type): boolean {
    const [resolvedLeft, resolvedRight] = [resolve(left), resolve(right)];
    if (resolvedLeft === resolvedRight || met.get(resolvedLeft, resolvedRight)) return true;
    met.set(resolvedLeft, resolvedRight, true);
    return sameStructure(resolvedLeft, resolvedRight);
  }

  const sameIfPresent = (left: Type | undefined, right: Type | undefined): boolean =>
    left && right ? same(left, right) : left === right;

  function sameField(left: Field, right: Field | undefined): boolean {
    if (left.required !== right?.required) return false;
    return (left.required || admitsNull(left.type) === admitsNull(right.type)) && same(left.type, right.type);
  }

  function sameStructure(left: ResolvedType, right: ResolvedType): boolean {
    if (left.kind === 'list' && right.kind === 'list') return same(left.items, right.items);
    if (left.kind === 'dictionary' && right.kind === 'dictionary') return same(left.values, right.values);
    if (left.kind === 'object' && right.kind === 'object') {
      return (
        left.fields.size === right.fields.size &&
        [...left.fields].every(([key, field]) => sameField(field, right.fields.get(key))) &&
        sameIfPresent(keptExtras(left), keptExtras(right))
      );
    }
    if (left.kind === 'oneOf' && right.kind === 'oneOf') {
      const rightNames = variantNames(right);
      const isMoved = (name: string, index: number): boolean =>
        rightNames.includes(name) && rightNames[index] !== name;
      return (
        left.variants.length === right.variants.length &&
        !variantNames(left).some(isMoved) &&
        left.variants.every((variant, index) => sameIfPresent(variant, right.variants[index]))
      );
    }
    return left.kind === right.kind;
  }

  return same(first, second);
}
