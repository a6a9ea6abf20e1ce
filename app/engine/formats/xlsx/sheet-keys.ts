// An object whose keys are all lists of objects is a workbook with a sheet for each key.
import { isJsonObject, type Json, type JsonObject } from '../../json/values.ts';
import { resolve, type Type } from '../../types/model.ts';
import { itemTypeIfList, type Shape, shapeOf } from '../shape.ts';

const isTable = (type: Type): boolean => {
  const item = itemTypeIfList(type);
  return item !== undefined && shapeOf(item) !== undefined;
};

/** The shape of a type that is such an object, or a Dictionary of such lists. */
export function sheetsShapeOf(type: Type): Shape | undefined {
  const shape = itemTypeIfList(type) ? undefined : shapeOf(type);
  if (!shape) return undefined;
  const { fields, extras } = shape;
  const members = fields.size === 0 && extras ? [extras] : Array.from(fields.values(), (field) => field.type);
  return members.length > 0 && members.every(isTable) ? shape : undefined;
}

/** The data decides what its type leaves open. */
export function isObjectOfSheets(json: Json, type: Type): json is JsonObject {
  if (!isJsonObject(json)) return false;
  const isTyped = sheetsShapeOf(type) !== undefined;
  const shape = shapeOf(type);
  const isSheet = ([key, member]: [string, Json]): boolean => {
    if (!Array.isArray(member)) return member === null && isTyped;
    const declared = shape?.fields.get(key)?.type;
    const canBeTable = !declared || isTable(declared) || resolve(declared).kind === 'json';
    return canBeTable && member.every(isJsonObject);
  };
  return (isTyped || json.size > 0) && [...json].every(isSheet);
}
