// Values that become text in a URL or a header.
import { type Code, commaList, js } from '../code/index.ts';
import { fit } from '../expression/fit.ts';
import type { Scope } from '../expression/scope.ts';
import { jsonCode } from '../expression/typed.ts';
import { itemTypeOf } from '../functions/definition.ts';
import { pointerTo } from '../json/pointer.ts';
import type { Table } from '../json/values.ts';
import { resolve, STRING, type Type } from '../types/model.ts';
import type { Translator } from './translator.ts';

const isStructured = (type: Type): boolean => ['object', 'dictionary', 'list'].includes(resolve(type).kind);

/** Code for a list of names with their Json values. Each is simple, or a list of simple values that repeats its name. */
export function wireValuesCode(
  translator: Translator,
  at: string,
  table: Table<string> | undefined,
  scope: Scope,
): Code {
  const pairs = Array.from(table ?? [], ([name, text]) => {
    const { result } = translator.expression({
      at: pointerTo(at, name),
      text,
      scope,
      check(checker) {
        const value = checker.infer(checker.root, scope);
        const single = resolve(value.type).kind === 'list' ? itemTypeOf(value.type) : value.type;
        return isStructured(single)
          ? fit(checker, checker.root, value, { type: STRING, label: name, takesNull: true })
          : value;
      },
    });
    return js`[${name}, ${jsonCode(translator.environment, result)}]`;
  });
  return js`[${commaList(pairs)}]`;
}
