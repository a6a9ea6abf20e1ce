// A large value as many short JSON texts, which the page can read one at a time and stay responsive.
import {
  getAt,
  isJsonObject,
  type Json,
  type JsonObject,
  jsonText,
  parseJson,
  pointerTo,
} from '../../engine/json/index.ts';

/** The next members of the list or object at a pointer, written as a list or an object. */
export interface Slice {
  at: string;
  text: string;
}

const SLICE_LENGTH = 250_000;

function* slicesInside(container: Json[] | JsonObject, at: string, limit: number): Generator<Slice> {
  const isList = Array.isArray(container);
  let [members, length] = [[] as string[], 0];
  const take = (): Slice => {
    const text = members.join(',');
    [members, length] = [[], 0];
    return { at, text: isList ? `[${text}]` : `{${text}}` };
  };
  for (const [step, member] of container.entries()) {
    const text = jsonText(member);
    const isSplit = text.length > limit && (Array.isArray(member) || isJsonObject(member));
    const empty = Array.isArray(member) ? '[]' : '{}';
    members.push((isList ? '' : `${jsonText(step)}:`) + (isSplit ? empty : text));
    length += text.length;
    if (length > limit) yield take();
    if (isSplit) yield* slicesInside(member, pointerTo(at, step), limit);
  }
  if (members.length > 0) yield take();
}

/** The slices that make an empty list into the list of these values, by `addSlice` in their order. */
export const slicesOf = (values: Json[], limit = SLICE_LENGTH): Slice[] => [
  ...slicesInside(values, '', limit),
];

export function addSlice(values: Json[], { at, text }: Slice): void {
  const [container, members] = [getAt(values, at), parseJson(text)];
  if (Array.isArray(container) && Array.isArray(members)) for (const item of members) container.push(item);
  if (container instanceof Map && isJsonObject(members))
    for (const [key, value] of members) container.set(key, value);
}
