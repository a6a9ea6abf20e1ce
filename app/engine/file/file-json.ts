// Between a project in memory and its exact Json. The file's shape says which objects are tables, and the keys' order.
import * as z from 'zod/mini';
import { $ZodUnion } from 'zod/v4/core';
import { isJsonObject, type Json } from '../json/values.ts';
import type { Mapping, Project } from '../project/model.ts';
import { MAPPING_SHAPE, PROJECT_SHAPE, TYPE_SHAPE } from './file-schema.ts';

type Shape = z.core.$ZodType;
type KeyReader = (key: string) => unknown;

/** Looks through wrappers, and picks from a union the kind of object that has these keys. */
function settle(shape: Shape, read: KeyReader): Shape {
  if (shape instanceof z.ZodMiniOptional) return settle(shape.def.innerType, read);
  if (shape instanceof z.ZodMiniLazy) return settle(shape._zod.innerType, read);
  if (!(shape instanceof $ZodUnion)) return shape;
  const isMeant = (option: Shape): boolean => {
    const keys = option instanceof z.ZodMiniObject ? Object.entries<Shape>(option.shape) : [];
    const [key = '', first] = keys.find(([, inner]) => !(inner instanceof z.ZodMiniOptional)) ?? [];
    return first instanceof z.ZodMiniLiteral
      ? first.def.values[0] === read(key)
      : first !== undefined && read(key) !== undefined;
  };
  return shape._zod.def.options.find(isMeant) ?? shape;
}

/** The Json must have been checked against the shape. */
function fromJson(json: Json, written: Shape): unknown {
  const shape = settle(written, (key) => (isJsonObject(json) ? json.get(key) : undefined));
  if (shape instanceof z.ZodMiniArray && Array.isArray(json))
    return json.map((item) => fromJson(item, shape.def.element));
  if (shape === TYPE_SHAPE || !isJsonObject(json)) return json;
  if (shape instanceof z.ZodMiniRecord) {
    return new Map(Array.from(json, ([key, entry]) => [key, fromJson(entry, shape.def.valueType)]));
  }
  const keys = shape instanceof z.ZodMiniObject ? Object.entries<Shape>(shape.shape) : [];
  return Object.fromEntries(
    keys.flatMap(([key, inner]) => (json.has(key) ? [[key, fromJson(json.get(key) ?? null, inner)]] : [])),
  );
}

function toJson(value: unknown, written: Shape): Json {
  const read: KeyReader = (key) => (typeof value === 'object' ? Reflect.get(value ?? {}, key) : undefined);
  const shape = settle(written, read);
  if (shape instanceof z.ZodMiniArray)
    return (value as unknown[]).map((item) => toJson(item, shape.def.element));
  if (shape instanceof z.ZodMiniRecord) {
    return new Map(
      Array.from(value as Map<string, unknown>, ([key, entry]) => [key, toJson(entry, shape.def.valueType)]),
    );
  }
  if (!(shape instanceof z.ZodMiniObject)) return value as Json;
  const present = Object.entries<Shape>(shape.shape).filter(([key]) => read(key) !== undefined);
  return new Map(present.map(([key, inner]) => [key, toJson(read(key), inner)]));
}

export const projectFromJson = (json: Json): Project => fromJson(json, PROJECT_SHAPE) as Project;
export const projectToJson = (project: Project): Json => toJson(project, PROJECT_SHAPE);
export const mappingFromJson = (json: Json): Mapping => fromJson(json, MAPPING_SHAPE) as Mapping;
