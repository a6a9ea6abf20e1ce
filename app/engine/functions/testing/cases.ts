// The functions' edge cases, which `run/testing/language.ts` takes through every route. Each function's example is a case as well.
import {
  compute,
  constant,
  dictionary,
  integer,
  json,
  list,
  named,
  nullable,
  object,
  string,
} from '../../testing/projects.ts';

const gives = (text, expected, options?) => [
  constant(`(${text}).toJson()`, json, options && { options }),
  undefined,
  /^!/.test(expected) ? expected : JSON.stringify(expected),
];
const givesDigits = (text, digits) => [constant(text, json), undefined, digits];
const on = (type, input, text, expected, more?) => [
  compute(type, `(${text}).toJson()`, json, more),
  JSON.stringify(input),
  JSON.stringify(expected),
];
const FAILS = '!conversion-failed';
const each = (texts, call) => `${JSON.stringify(texts)}.map(t => t.${call})`;
const BERLIN = { timeZone: 'Europe/Berlin' };
const MAIL = 'toDateTime("EEE, d MMM yyyy HH:mm:ss Z")';
const settings = object({ 'size?': nullable(object({ w: integer })), name: string });

const LISTS = {
  'three sort keys': gives(
    '[121, 212, 112, 111, 211].sortBy(n => (n / 100).floor(), "desc").thenBy(n => n % 10).thenBy(n => n, "desc")',
    [211, 212, 121, 111, 112],
  ),
  'text is ordered by code point': gives('["b", "Ä", "a", "Z"].sortBy(t => t)', ['Z', 'a', 'b', 'Ä']),
  'or by the locale': gives(
    '{ all: ["b", "Ä", "a", "Z"].sortBy(t => t), max: ["Ä", "b"].max() }',
    { all: ['a', 'Ä', 'b', 'Z'], max: 'b' },
    { locale: 'de' },
  ),
  'which differs between languages': gives('["Ä", "z"].minBy(t => t)', 'z', { locale: 'sv' }),
  'minBy skips null and takes the first of equals': gives(
    '[{ k: null, n: 1 }, { k: 2, n: 2 }, { k: 2, n: 3 }].minBy(r => r.k).n',
    2,
  ),
  'except and intersect compare by value, and keep repeats': gives(
    '[[{ a: 1 }, { a: 2 }, { a: 1 }].except([{ a: 2.0 }, { a: 2.5 }]), [{ a: 1 }, { a: 1 }].intersect([{ a: 1 }])]',
    [
      [{ a: 1 }, { a: 1 }],
      [{ a: 1 }, { a: 1 }],
    ],
  ),
  'except of two long lists': gives('1.upTo(100000).except(2.upTo(100000))', [1]),
  'a batch of no items': gives('[1].chunk(0)', FAILS),
  'a batch larger than any list': gives('[1].chunk(1e400)', [[1]]),
  'flatten takes one level of Json': on(list(json), [1, [2, [3]], null], 'x.flatten()', [1, 2, [3], null]),
  'a running sum is exact': gives('[0.1, null, 0.2].runningSum()', [0.1, 0.1, 0.3]),
};

const OBJECTS = {
  'merge keeps types': gives(
    '{ d: "2025-01-31".toDate(), n: 1 }.merge({ n: "x" }).d.add(1, "days")',
    '2025-02-01',
  ),
  'merge replaces lists, and null wins': gives('{ a: [1], b: { c: 1 } }.merge({ a: [2], b: null })', {
    a: [2],
    b: null,
  }),
  'merge with optional objects': on(
    list(settings),
    [{ name: 'a' }, { name: 'b', size: null }, { name: 'c', size: { w: 5 } }],
    'x.map(s => { size: { w: 1, h: 2 } }.merge(s).size)',
    [{ w: 1, h: 2 }, null, { w: 5, h: 2 }],
  ),
  'merge of Dictionaries goes deep': on(
    dictionary(object({ a: integer })),
    { p: { a: 1 }, q: { a: 2 } },
    'x.merge({ p: { b: 3 } })',
    { p: { a: 1, b: 3 }, q: { a: 2 } },
  ),
  'merge of a recursive type': on(
    named('Link'),
    { n: 1, next: { n: 2 } },
    'x.merge(x)',
    { n: 1, next: { n: 2 } },
    {
      $defs: { Link: object({ n: integer, 'next?': named('Link') }) },
    },
  ),
  'merge of Json that is no object': gives('[1].toJson().merge({ a: 1 })', FAILS),
  'pick by names of the run': on(
    list(string),
    ['b', 'z'],
    '[{ a: 1, b: 2 }.pick(x), { a: 1, b: 2 }.omit(x)]',
    [{ b: 2 }, { a: 1 }],
  ),
  'omit reaches kept extra keys': on(
    object({ a: integer }, { additionalProperties: integer }),
    { a: 1, b: 2, c: 3 },
    'x.omit(["b"])',
    { a: 1, c: 3 },
  ),
  'entries leaves out absent keys': on(settings, { name: 'a' }, 'x.entries()', [{ key: 'name', value: 'a' }]),
  'descendants are in document order': on(
    json,
    { a: { id: { id: 1 } }, id: null, b: [{ id: 2 }] },
    'x.descendants("id")',
    [{ id: 1 }, 1, null, 2],
  ),
  'every kind': on(list(json), ['', 0, true, [], {}, null], 'x.map(v => v.kind())', [
    'text',
    'number',
    'boolean',
    'list',
    'object',
    'null',
  ]),
};

const TEXTS = {
  'left and right count code points': gives(
    '["😀ab".left(1), "ab😀".right(1), "ab".right(0), "ab".right(9), "ab".left(-1)]',
    ['😀', '😀', '', 'ab', ''],
  ),
  'before and after what is absent': gives('["a".before("-"), "a".after("-"), "a-b-c".after("-")]', [
    null,
    null,
    'b-c',
  ]),
  'references in a replacement': gives(
    '"ab".replacePattern("(?<first>a)(x)?", "[$<first>|$2|$&|$$|$3|$10]")',
    '[a||a|$|$3|a0]b',
  ),
  'an explosive pattern ends': gives('"".padEnd(60, "a").replacePattern("(a+)+b", "").length()', 60),
  'a replacement that grows too large': gives(
    '"".padEnd(30000, "a").replacePattern("", "".padEnd(30000, "b"))',
    '!limit',
  ),
  'groups by number and name': gives(
    '["a1".extract("(.)(?<n>.)", 0), "a1".extract("(.)(.)", 2), "a1".extract("(.)(?<n>.)", "n")]',
    ['a1', '1', '1'],
  ),
  'a group that is not there': gives('"a".extract("(a)", 2)', FAILS),
  'splitting at empty matches and at the ends': gives('["a😀".splitPattern(""), ",a,".splitPattern("(,)")]', [
    ['a', '😀'],
    ['', 'a', ''],
  ]),
  'words of a name': gives(
    each(['XMLHttpRequest', ' user_ID 2 ', 'Größe (cm)', "Ada's name"], 'toCase("snake")'),
    ['xml_http_request', 'user_id_2', 'größe_cm', 'adas_name'],
  ),
  'other scripts keep their marks': gives('"Ørsted й が 한".removeAccents()', 'Orsted й が 한'),
  'a broken URL code': gives('"100%".urlDecode()', FAILS),
  'base64 for URLs': gives('"Pz8_Pg".fromBase64()', '???>'),
  'a digest is of UTF-8 in any encoding': gives(
    '"é".hash("sha1")',
    'bf15be717ac1b080b4f1c456692825891ff5073d',
    { encoding: 'windows-1252' },
  ),
  'HMAC of RFC 4231': gives(
    '"Hi There".hmac("sha256", "0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b".toBinary("hex"))',
    'b0344c61d8db38535ca8afceaf0bf12b881dc200c9833da726e9376c2e32cff7',
  ),
  'CSV there and back': gives('[{ a: "x;y", b: "" }].toCsvText(";").parseCsv(";")[0].a', 'x;y'),
  'broken CSV': gives('"a,b\\n\\"1,2".parseCsv()', FAILS),
  'broken XML': gives('"<a><b></a>".parseXml()', FAILS),
  'a legacy encoding there and back': gives(
    '["똠".toBinary("euc-kr").toHex(), "똠".toBinary("euc-kr").toString("euc-kr")]',
    ['8c63', '똠'],
  ),
};

const NUMBERS = {
  'whole powers keep every digit': givesDigits(
    '[2.pow(100), (-1.5).pow(3), 2.pow(-2), 10.pow(30), 0.pow(0)]',
    '[1267650600228229401496703205376,-3.375,0.25,1000000000000000000000000000000,1]',
  ),
  roots: givesDigits(
    '[2.sqrt(), 2.pow(0.5), 6.25.pow(0.5), 3.pow(-1) == 1 / 3, 152415787532388367501905199875019052100.sqrt()]',
    '[1.414213562373095,1.414213562373095,2.5,true,12345678901234567890]',
  ),
  'interest over 360 months': gives('1.004167.pow(360).round(6)', 4.468278),
  'a power with too many digits': gives('7.pow(1000000000)', '!limit'),
  'a power that is too small': gives('0.5.pow(1e30)', '!limit'),
  'the root of a negative number': gives('(-1).sqrt()', FAILS),
  'counting too far': gives('1.upTo(1e12)', '!limit'),
  'counting long numbers, and down': givesDigits(
    '[9007199254740992.upTo(9007199254740993), 2.upTo(1)]',
    '[[9007199254740992,9007199254740993],[]]',
  ),
  'number patterns': gives(
    `${JSON.stringify(['#,##0.00', '0.0#;(0.0#)', '#,##,##0', '0%', '$0.0 "net"', '000000000'])}.map(p => (-1234567.005).format(p))`,
    ['-1,234,567.01', '(1234567.01)', '-12,34,567', '-123456701%', '-$1234567.0 net', '-001234567'],
  ),
  'small and long numbers as text': gives(
    '[(-0.001).format("0.00"), 0.5.format("#.##"), 0.format("#"), 12345678901234567890.5.format("#,##0.0", "de")]',
    ['0.00', '.5', '0', '12.345.678.901.234.567.890,5'],
  ),
  'numbers in German': gives(
    each([' 1.234,50 € ', '(7,25)', '7,25-', 'EUR -1 000', ',5', '1.234'], 'toNumerical()'),
    [1234.5, -7.25, -7.25, -1000, 0.5, 1234],
    { locale: 'de' },
  ),
  'numbers in other locales': gives(
    '["US$1,234.5".toNumerical("en"), "12,34,567".toNumerical("en-IN"), "CHF 1’234.50".toNumerical("de-CH"), "−12,5 zł".toNumerical("pl")]',
    [1234.5, 1234567, 1234.5, -12.5],
  ),
  'the empty locale reads plainly': gives('"19.90".toNumerical("")', 19.9, { locale: 'de' }),
  ...Object.fromEntries(
    ['19.90', '0.123', '1,2,3', '5 %', '5K', '(5', '--5', '€5$', '1.234 567', ''].map((text) => [
      `"${text}" is no German number`,
      gives(`"${text}".toNumerical("de")`, FAILS),
    ]),
  ),
};

const DATES = {
  'periods of a Date': gives(
    '["weeks", "quarters", "year"].map(u => ["2025-05-18".toDate().startOf(u), "2025-05-18".toDate().endOf(u)])',
    [
      ['2025-05-12', '2025-05-18'],
      ['2025-04-01', '2025-06-30'],
      ['2025-01-01', '2025-12-31'],
    ],
  ),
  'a day on which the clocks change': gives(
    '["2025-03-30T12:00".toDateTime().startOf("days"), "2025-03-30T12:00".toDateTime().endOf("days")]',
    ['2025-03-30T00:00:00+01:00', '2025-03-30T23:59:59.999+02:00'],
    BERLIN,
  ),
  'an hour that the clocks repeat': gives(
    '"2025-10-26T01:30:00Z".toDateTime().inZone("Europe/Berlin").startOf("hours")',
    '2025-10-26T02:00:00+01:00',
  ),
  'the end of the last year': gives(
    '"9999-06-01T00:00:00Z".toDateTime().endOf("years")',
    '9999-12-31T23:59:59.999Z',
  ),
  'ISO weeks around New Year': gives(
    each(['2024-12-30', '2021-01-03'], 'toDate()') +
      '.map(d => [d.part("weekYear"), d.part("week"), d.part("weekday")])',
    [
      [2025, 1, 1],
      [2020, 53, 7],
    ],
  ),
  milliseconds: gives(
    '[(-1).millisToDateTime().toString(), (-1).millisToDateTime().toMillis(), 0.millisToDateTime().add(1500, "milliseconds").toString(), 1001.millisToDateTime().diff(2.millisToDateTime(), "milliseconds")]',
    ['1969-12-31T23:59:59.999Z', -1, '1970-01-01T00:00:01.5Z', 999],
  ),
  'a duration keeps the time of day': gives(
    '["P1D", "PT24H", "-P1Y1MT0.5S"].map(d => "2025-03-29T12:00".toDateTime().add(d.toDuration()))',
    ['2025-03-30T12:00:00+02:00', '2025-03-30T13:00:00+02:00', '2024-02-29T11:59:59.5+01:00'],
    BERLIN,
  ),
  'a Date takes no hours': gives('"2025-01-01".toDate().add("PT1H")', FAILS),
  'names by locale': gives('["de", "ru", "ja"].map(l => "2025-03-14".toDate().format("EEEE MMMM LLLL", l))', [
    'Freitag März März',
    'пятница марта март',
    '金曜日 3月 3月',
  ]),
  'names are read with or without their dot, and in English': gives(
    each(['1 févr. 2025', '1 FÉVR 2025', '1 Feb 2025'], 'toDate("d MMM yyyy")'),
    ['2025-02-01', '2025-02-01', '2025-02-01'],
    { locale: 'fr' },
  ),
  'the zones of mail': gives(
    each(
      ['UT', 'utc', 'EDT', 'PST', '-0330', 'GMT+0100'].map((zone) => `Fri, 14 Mar 2025 10:00:00 ${zone}`),
      `${MAIL}.format("xxx")`,
    ),
    ['+00:00', '+00:00', '-04:00', '-08:00', '-03:30', '+01:00'],
  ),
  'a zone name that mail does not have': gives(`"Fri, 14 Mar 2025 10:00:00 IST".${MAIL}`, FAILS),
  'a leap second is kept': gives(
    '["2016-12-31T23:59:60Z".toDateTime().inZone("Asia/Tokyo"), "1990-12-31T15:59:60.5-08:00".toDateTime()]',
    ['2017-01-01T08:59:60+09:00', '1990-12-31T15:59:60.5-08:00'],
  ),
};

export const FUNCTION_CASES = { ...LISTS, ...OBJECTS, ...TEXTS, ...NUMBERS, ...DATES };
