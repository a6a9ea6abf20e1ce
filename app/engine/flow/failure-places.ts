// The code by which a failure inside a mapping comes to name its key and its item. A loop, or an object outside any
// loop, has one variable for the keys that are being mapped, so a row costs an assignment a key and no call.
import { type Code, commaList, js, type Unit } from '../code/index.ts';

const NAMED = js`(keys ?? []).reduceRight(rt.inKey, error)`;

/** A value under these keys, outermost first. It must stand inside `namingKeys` or `namingItem`. */
export const underKeys = (unit: Unit, keys: readonly string[], value: Code): Code =>
  js`(keys = ${unit.share(js`[${commaList(keys)}]`)}, ${value})`;

/** Statements that return an object, as an expression. */
export const namingKeys = (body: Code): Code =>
  js`((keys) => { try { ${body} } catch (error) { throw ${NAMED}; } })()`;

/** The statements of one pass of a loop. `position` is evaluated only after a failure. */
export const namingItem = (pass: Code, position: Code, item: Code): Code =>
  js`let keys; try { ${pass} } catch (error) { throw rt.inItem(${NAMED}, ${position}, ${item}); }`;
