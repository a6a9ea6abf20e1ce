// Each case is a project, its input as JSON text, and the JSON text or `!code` that it gives.
import {
  boolean,
  compute,
  constant,
  date,
  dateTime,
  dictionary,
  guid,
  integer,
  json,
  list,
  named,
  nullable,
  number,
  object,
  string,
  timeStamp,
} from '../../../testing/projects.ts';

const value = (text, expected, type = json) => [constant(text, type), undefined, expected];
const person = object({ name: string, 'middle?': string, 'pet?': object({ age: number }) });
const shape = {
  oneOf: [
    object({ id: integer, radius: number }, { title: 'circle' }),
    object({ id: number, side: number }, { title: 'square' }),
  ],
};
const ID = '"123E4567-e89b-12d3-a456-426614174000"';

export const EXPRESSION_CASES = {
  'decimals add exactly': value(
    '[1.1 + 2.2, 5 * 96.79, 0.3 - 0.1, 1 / 4, 7 % 3, -7 % 3]',
    '[3.3,483.95,0.2,0.25,1,-1]',
  ),
  'a text is written as the variant whose constraints it meets': [
    compute(string, 'x', { oneOf: [{ const: 'open' }, { const: 'closed' }] }),
    '"closed"',
    '"closed"',
  ],
  'a text that meets no variant is not written': [
    compute(string, 'x', { oneOf: [{ const: 'open' }, { const: 'closed' }] }),
    '"ajar"',
    '!constraint',
  ],
  'long numbers keep their digits': [
    compute(number, '[x + 1, x * 10, -x]', json),
    '9007199254740993',
    '[9007199254740994,90071992547409930,-9007199254740993]',
  ],
  'a quotient that does not end keeps 15 digits': value(
    '(1 / 3).toString().startsWith("0.333333333333333")',
    'true',
  ),
  'Integers stay Integers': value('2 * 3 - 1 + 7 % 4', '8', integer),
  'precedence is that of JavaScript': value('1 + 2 * 3 == 7 && !false || false ? "yes" : "no"', '"yes"'),
  'dividing by zero fails': [compute(number, '1 % x', number), '0', '!division-by-zero'],
  'halves round away from zero': value(
    '[1.005.round(2), (-2.5).round(), 1250.round(-2), (-0.4).round(), (-1.2).floor()]',
    '[1.01,-3,1300,0,-2]',
  ),
  'long numbers round': value(
    '[(-9007199254740993.5).floor(), 9007199254740993.5.floor(), (-9007199254740993.5).ceil()]',
    '[-9007199254740994,9007199254740993,-9007199254740993]',
  ),
  'fixed decimals have no negative zero': value('(-0.001).toFixed(2)', '"0.00"'),

  'text positions count code points': value(
    '["😀ab".length(), "😀ab".substring(1, 99), "😀ab".indexOf("b"), "a".padStart(3, "😀")]',
    '[3,"ab",2,"😀😀a"]',
  ),
  'text positions are clamped': value(
    '["abc".substring(-5, 2), "abc".substring(2, 1), "abc".substring(9)]',
    '["ab","",""]',
  ),
  'a position must be whole': value('"abc".substring(1.5)', '!conversion-failed'),
  'a replacement is literal': value('"a.b".replace(".", "$&")', '"a$&b"'),
  'extract gives the first group': value('["k=7".extract("k=(.)"), "k".extract("z")]', '["7",null]'),
  'padding has a limit': value('"a".padEnd(1000000000000)', '!limit'),
  'code in a text stays text': value(
    '"`${1}`\\"); throw 1; //\\u2028"',
    JSON.stringify('`${1}`"); throw 1; //\u2028'),
  ),

  'text with letters is no number': value('"12abc".toNumerical()', '!conversion-failed'),
  'empty text is no number': value('"".toNumerical()', '!conversion-failed'),
  'hexadecimal is no number': value('"0x1F".toNumerical()', '!conversion-failed'),
  'yes is no Boolean': value('"yes".toBoolean()', '!conversion-failed'),
  'a fraction is no Integer': value('2.5.toInteger()', '!conversion-failed'),
  '30 February is no Date': value('"2025-02-30".toDate()', '!conversion-failed', date),
  'Json converts by what it holds': [
    compute(list(json), 'x.map(v => v.toString())', list(nullable(string))),
    '[1.50,true,"a",null,[1]]',
    '["1.5","true","a",null,"[1]"]',
  ],
  'Json that is no list is refused': [
    compute(json, 'x.toJsonList() ?? []', list(json)),
    '{}',
    '!conversion-failed',
  ],
  'as reads dates inside Json': [
    compute(json, 'x.as(Day).on.add(1, "days")', nullable(date), { $defs: { Day: object({ on: date }) } }),
    '{"on":"2024-02-28"}',
    '"2024-02-29"',
  ],
  'broken JSON text fails as a conversion': value('"{".parseJson()', '!conversion-failed'),
  'a fraction that is always written stays in Json': [
    compute(number, '{ n: x, i: x.toInteger(), same: x.toJson() == 5 }', json, {
      options: { alwaysWriteFraction: true },
    }),
    '5',
    '{"n":5.0,"i":5,"same":true}',
  ],

  'a DateTime keeps its offset and fraction': [
    compute(dateTime, 'x.add(1, "months")', dateTime),
    '"2025-01-31T01:30:00.123456+09:00"',
    '"2025-02-28T01:30:00.123456+09:00"',
  ],
  'a TimeStamp is seen in the time zone': [
    compute(timeStamp, 'x.format("HH:mm")', string, { options: { timeZone: 'Asia/Tokyo' } }),
    '0',
    '"09:00"',
  ],
  'DateTimes compare as moments': [
    compute(dateTime, 'x == "2025-01-01T00:00:00Z".toDateTime()', boolean),
    '"2025-01-01T09:00:00+09:00"',
    'true',
  ],
  'GUIDs compare whatever their case': [
    compute(guid, `x == ${ID.toLowerCase()}.toGUID()`, boolean),
    ID,
    'true',
  ],

  'null flows through keys, functions and arithmetic': [
    compute(person, '[x.pet.age + 1, x.middle.toUpper(), "a" + x.middle, x.name.substring(x.pet.age)]', json),
    '{"name":"A"}',
    '[null,null,null,null]',
  ],
  'null is false, and is in no order': [
    compute(nullable(boolean), '[!x, x && true, x || true, null < 1, null >= 1, x ? 1 : 2]', json),
    'null',
    '[true,false,true,false,false,2]',
  ],
  'null is empty': [
    compute(object({ 't?': string, 'l?': list(string) }), 'x.t.isEmpty() && x.l.isEmpty()', boolean),
    '{}',
    'true',
  ],
  'a default replaces only null': value('[false ?? true, 0 ?? 1, "" ?? "a", null ?? 2]', '[false,0,"",2]'),
  'a test narrows its branch': [
    compute(person, 'x.middle != null ? x.middle : x.pet == null ? "" : x.pet.age.toString()', string),
    '{"name":"A","pet":{"age":3}}',
    '"3"',
  ],
  'orFail stops null': [
    compute(person, 'x.middle.orFail("No middle name.")', string),
    '{"name":"A"}',
    '!null-not-allowed',
  ],
  'absent and null stay apart in a copy': [
    compute(
      list(object({ 'a?': nullable(string), b: number })),
      'x',
      list(object({ 'a?': nullable(string) })),
    ),
    '[{"b":1},{"a":null,"b":1}]',
    '[{},{"a":null}]',
  ],
  'what is not there reads as null': [
    compute(
      object({ l: list(number), d: dictionary(number), j: json }),
      '[x.l[5], x.l[-1], x.d["constructor"], x.d.toString, x.j.a[0].b]',
      json,
    ),
    '{"l":[1],"d":{},"j":7}',
    '[null,null,null,null,null]',
  ],
  'a key may be named like a function': [
    compute(object({ length: number, valueOf: number }), 'x.length + x.valueOf', number),
    '{"length":1,"valueOf":2}',
    '3',
  ],
  'a key named __proto__ is only a key': value(
    '[{ "__proto__": 1 }.keys(), { "__proto__": { a: 1 } }]',
    '[["__proto__"],{"__proto__":{"a":1}}]',
  ),
  'a key chosen at run time': [compute(string, '{ a: 1, b: 2.5 }[x]', nullable(number)), '"b"', '2.5'],

  'equality is by value': value(
    '[[1, 2] == [1, 2.0], { a: 1, b: "x" } == { b: "x", a: 1 }, [1] != [1, 1]]',
    '[true,true,true]',
  ),
  'Json compares with what is assignable to it': [
    compute(json, '[x.n == 1, x.n == "1", x.n > 0, x.o == { a: [1] }]', json),
    '{"n":1,"o":{"a":[1]}}',
    '[true,false,true,true]',
  ],
  'sorting is stable both ways': value(
    '["b1", "a1", "b2", "a2"].sortBy(s => s.substring(0, 1), "desc")',
    '["b1","b2","a1","a2"]',
  ),
  'nothing sums to 0 and has no least': [
    compute(list(number), '[x.sum(), x.min(), x.max(), x.average(), x.first()]', json),
    '[]',
    '[0,null,null,null,null]',
  ],
  'sums and joins skip null': [
    compute(list(nullable(number)), '[x.sum(), x.average(), x.join("-")]', json),
    '[1,null,2]',
    '[3,1.5,"1-2"]',
  ],
  'concat widens both lists': value('[{ a: 1 }].concat([{ a: 1.5, b: "x" }])', '[{"a":1},{"a":1.5,"b":"x"}]'),
  'a lambda may hide a name': [compute(list(number), 'x.map(x => x + 1)', list(number)), '[1]', '[2]'],
  'a literal takes the defaults of its place': value(
    '[{ a: 1 }]',
    '[{"a":1,"b":7}]',
    list(object({ a: number, b: { ...number, default: 7 } })),
  ),
  'branches of unlike types meet in Json': [compute(boolean, 'x ? 1 : "a"', json), 'false', '"a"'],
  'a default list takes the type of what it stands in for': [
    compute(nullable(list(date)), '(x ?? []).count()', integer),
    'null',
    '0',
  ],

  'a key that all variants have is read': [compute(shape, 'x.id', number), '{"id":1.5,"side":2}', '1.5'],
  'a variant test narrows both branches': [
    compute(shape, 'x.variant() == "circle" ? x.radius : x.side', number),
    '{"id":1,"side":2}',
    '2',
  ],
  'a One of compares by value': [
    compute({ oneOf: [string, number] }, '[x == 1, x == "1", x.toString()]', json),
    '1',
    '[true,false,"1"]',
  ],
  'fields build the variant that they fit': [
    constant({ fields: { id: '1', side: '2' } }, shape),
    undefined,
    '{"id":1,"side":2}',
  ],
  'a constant key chooses the variant': [
    constant(
      { fields: { kind: '"b"' } },
      { oneOf: [named('A'), named('B')] },
      { $defs: { A: object({ kind: { const: 'a' } }), B: object({ kind: { const: 'b' } }) } },
    ),
    undefined,
    '{"kind":"b"}',
  ],

  'each over null gives no items': [
    compute(nullable(list(number)), { each: 'n', in: 'x', to: 'n' }, list(number)),
    'null',
    '[]',
  ],
  'each over null leaves an optional key out': [
    compute(
      nullable(list(number)),
      { fields: { a: { each: 'n', in: 'x', to: 'n' } } },
      object({ 'a?': list(number) }),
    ),
    'null',
    '{}',
  ],
  'where narrows the item': [
    compute(list(nullable(string)), { each: 's', in: 'x', where: 's != null', to: 's' }, list(string)),
    '["a",null]',
    '["a"]',
  ],
  'fields fill a Dictionary': [
    constant({ fields: { 2025: '1', b: '2' } }, dictionary(number)),
    undefined,
    '{"2025":1,"b":2}',
  ],
  'fields fill extra keys': [
    constant({ fields: { z: '"z"', a: '1' } }, object({ a: number }, { additionalProperties: string })),
    undefined,
    '{"a":1,"z":"z"}',
  ],
};
