// The code by which a failure inside a mapping comes to name its key and its item.
import { type Code, js } from '../code/index.ts';

/** The value of one key. It must stand inside `namingKeys`. */
export const underKey = (key: string, value: Code): Code => js`(key = ${key}, ${value})`;

/** The expression that builds one object. */
export const namingKeys = (object: Code): Code =>
  js`((key) => { try { return ${object}; } catch (error) { throw rt.inKey(error, key); } })()`;

/** The statements of one pass of a loop. `position` is evaluated only after a failure. */
export const namingItem = (pass: Code, position: Code, item: Code): Code =>
  js`try { ${pass} } catch (error) { throw rt.inItem(error, ${position}, ${item}); }`;
