import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DEFAULT_OPTIONS } from '../../json/options.ts';
import { toJson } from '../../runtime/write.ts';
import { toSchema } from '../../schema/to-schema.ts';
import { inferType } from '../../types/infer.ts';
import { BOOLEAN, DATE, type Field, INTEGER, JSON_TYPE, NUMBER, type Type } from '../../types/model.ts';
import { loose, parsed } from '../../types/testing/schemas.ts';
import { readDocument, writeDocument } from '../documents.ts';
import { readXmlDirectly } from './direct.ts';
import { withXmlForm } from './form.ts';
import { inferFromMarkup } from './infer-markup.ts';
import { commonOrder } from './order.ts';
import { documents, meaningOf } from './testing/documents.ts';

const options = DEFAULT_OPTIONS;

async function copied(text: string, type: Type) {
  const read = await readDocument(text, { format: 'xml', type });
  const written = await writeDocument(toJson(type, read.value, options), { format: 'xml', type });
  return { copy: written.text, notices: [...read.notices, ...written.notices] };
}

/** Runs a law that applies to some cases only, and demands that those are many. */
async function holdsOften<Case>(
  cases: fc.Arbitrary<Case>,
  share: number,
  law: (one: Case) => Promise<boolean>,
) {
  let [all, applied] = [0, 0];
  await fc.assert(
    fc.asyncProperty(cases, async (one) => {
      all++;
      if (await law(one)) applied++;
    }),
  );
  expect(applied / all).toBeGreaterThan(share);
}

it('copies a document through the type that it infers, or says what is lost', () =>
  holdsOften(fc.array(documents, { minLength: 1, maxLength: 2 }), 0.3, async (texts) => {
    const { type } = parsed(loose(toSchema((await inferFromMarkup(texts)).type)) as object);
    const text = texts.at(-1)!;
    const { copy, notices } = await copied(text, type);
    if (notices.length === 0) expect(meaningOf(copy)).toEqual(meaningOf(text));
    return notices.length === 0;
  }));

it('copies as well through the type of the stored sample, once that has the form', () =>
  holdsOften(documents, 0.3, async (text) => {
    const { samples, type } = await inferFromMarkup([text]);
    const { copy, notices } = await copied(text, withXmlForm(inferType(samples), type));
    if (notices.length === 0) expect(meaningOf(copy)).toEqual(meaningOf(text));
    return notices.length === 0;
  }));

it('copies content that is kept without a type, or says what is lost', () =>
  holdsOften(documents, 0.15, async (text) => {
    const content = text.replace(
      /^(<r[^>]*>)([^]*)<\/r>$/,
      '$1<k:known xmlns:k="urn:k">$2</k:known><a>$2</a></r>',
    );
    const [, namespace = ''] = /^<r[^>]* xmlns="(.*?)"/.exec(text) ?? [];
    const { type } = parsed({
      properties: { known: { xml: { namespace: 'urn:k', prefix: 'k' } } },
      additionalProperties: true,
      xml: { name: 'r', namespace },
    });
    const { copy, notices } = await copied(content, type);
    if (notices.length === 0) expect(meaningOf(copy)).toEqual(meaningOf(content));
    return notices.length === 0;
  }));

/** A type near the inferred one: some keys are cut, dropped, optional, of other kinds or without their namespaces. */
function varied(type: Type, choices: Iterator<number>): Type {
  const oneIn = (count: number): boolean => choices.next().value % count === 1;
  const { annotations, ...bare } = type;
  const own: Type = oneIn(7) ? bare : type;
  if (own.kind === 'list')
    return { ...own, items: varied(own.items, choices), ...(oneIn(9) && { constraints: { minItems: 1 } }) };
  if (own.kind !== 'object') {
    const other = [NUMBER, INTEGER, BOOLEAN, DATE, JSON_TYPE][choices.next().value % 23];
    return other ? { ...other, annotations, nullable: oneIn(2) } : own;
  }
  const fields = [...own.fields].flatMap(([key, field]): [string, Field][] =>
    oneIn(7)
      ? []
      : [
          [
            oneIn(5) ? key.replace(/\w:/, '') : key,
            { type: varied(field.type, choices), required: field.required && !oneIn(3) },
          ],
        ],
  );
  const closed = () => (oneIn(17) ? 'refuse' : 'ignore');
  const whole: Type = {
    ...own,
    fields: new Map(fields),
    extras: oneIn(17) ? JSON_TYPE : closed(),
  };
  return oneIn(5) ? { ...whole, fields: new Map(fields.filter(() => oneIn(2))), cutFrom: whole } : whole;
}

it('reads directly what the general reader reads, with the same notices', () =>
  holdsOften(
    fc.tuple(documents, documents, fc.infiniteStream(fc.noBias(fc.nat(9999)))),
    0.15,
    async ([text, other, choices]) => {
      const samples = choices.next().value % 4 === 0 ? [other] : [text];
      const type = varied((await inferFromMarkup(samples)).type, choices);
      const notices: string[] = [];
      const value = readXmlDirectly(text, { type, options, notify: (notice) => notices.push(notice) });
      if (value === undefined) return false;
      const general = await readDocument(text, { format: 'xml', type });
      expect(value).toStrictEqual(general.value);
      // Past ten, each reader shows those that it met first.
      if (general.notices.length <= 10) expect(notices.sort()).toEqual(general.notices.sort());
      return true;
    },
  ));

it('finds an order in which every sequence holds, where there is one', () =>
  fc.assert(
    fc.property(
      fc.shuffledSubarray([...'abcdefgh'], { minLength: 1 }).chain((all) => fc.array(fc.subarray(all))),
      (sequences) => {
        const order = commonOrder(sequences);
        for (const sequence of sequences)
          expect(order.filter((name) => sequence.includes(name))).toEqual(sequence);
      },
    ),
  ));
