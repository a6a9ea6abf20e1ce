import { freeName } from '../../../engine/json/index.ts';
import { editParentOf, editTypeAt, type TypePlace } from '../../../engine/project/index.ts';
import { addKey, moveChild, removeChild } from '../../../engine/schema/index.ts';
import {
  type ObjectType,
  resolve,
  STRING,
  type Type,
  typeAt,
  type TypePath,
} from '../../../engine/types/index.ts';
import { edit } from '../../store/index.ts';

/** The object at a path, where it is one whose keys are the user's to change here. */
export function objectAt(root: Type, path: TypePath): ObjectType | undefined {
  const type = typeAt(root, path);
  return type?.kind === 'object' && !type.isResponse ? type : undefined;
}

/** The keys of the object that holds a key, through a name too. */
export function siblingKeys(root: Type, path: TypePath): string[] {
  const parent = resolve(typeAt(root, path.slice(0, -1)) ?? root);
  return parent.kind === 'object' ? [...parent.fields.keys()] : [];
}

/** The path of the nearest object at or around a path: the one that "Add key" adds to. */
export function nearestObject(root: Type, path: TypePath): TypePath | undefined {
  if (objectAt(root, path)) return path;
  return path.length === 0 ? undefined : nearestObject(root, path.slice(0, -1));
}

/** Adds a required String under a free name, and gives its path. */
export function addKeyAt(root: Type, place: TypePlace): TypePath {
  const key = freeName('key', (taken) => objectAt(root, place.path)?.fields.has(taken) ?? false);
  edit('Add key', (project) =>
    editTypeAt(project, place, (type) => addKey(type, key, { type: STRING, required: true })),
  );
  return [...place.path, { key }];
}

export function removeKey(place: TypePlace, key: string): void {
  edit('Delete key', (project) => editParentOf(project, place, (parent) => removeChild(parent, { key })), {
    announce: `Deleted the key ${key}.`,
  });
}

export function moveKey(place: TypePlace, key: string, position: number): void {
  edit('Move key', (project) =>
    editParentOf(project, place, (parent) => moveChild(parent, { key }, position)),
  );
}
