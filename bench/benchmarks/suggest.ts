import { readFileSync } from 'node:fs';
import { compileProject, runJson } from '../../app/engine/run/index.ts';
import { type Pair, type Suggestion, suggestProject } from '../../app/engine/suggest/index.ts';
import { requireExact } from '../support/compare.ts';
import { type ExampleCase, judge, type Verdict } from '../support/judge-suggestion.ts';
import { CITIES, FIRST_NAMES, LAST_NAMES, Random, times } from '../support/random.ts';
import { atLeast, atMost, milliseconds, printTable } from '../support/report.ts';
import { race, timeOnce } from '../support/timing.ts';
import { siblingListsExample, wideExample } from '../workloads/large-examples.ts';

const LONGEST_WAIT_MS = 5000;
const LEAST_RIGHT = 35;
const GOAL_MS = 2000;
const LINES_IN_30_KB = 162;

function makeParty(random: Random) {
  return {
    id: 10_000 + random.below(90_000),
    first: random.pick(FIRST_NAMES),
    last: random.pick(LAST_NAMES),
    email: `user${random.below(9000)}@shop${random.below(90)}.example`,
    phone: `+49 30 ${1_000_000 + random.below(9_000_000)}`,
    address: {
      street: `${1 + random.below(200)} Mill Road`,
      city: random.pick(CITIES),
      zip: `Z${random.below(90_000)}`,
    },
  };
}

function makeOrder(random: Random) {
  return {
    number: `SO-${random.below(1_000_000)}`,
    placedAt: new Date(Date.UTC(2025, 2, 13) + random.below(1_000_000) * 1000)
      .toISOString()
      .replace('.000', ''),
    currency: 'eur',
    shippingCents: 101 + random.below(900),
    buyer: makeParty(random),
    recipient: makeParty(random),
    seller: makeParty(random),
    tags: times(3, () => `tag${random.below(1000)}`),
    lines: times(LINES_IN_30_KB, (index) => ({
      id: 500_000 + index * 7,
      sku: `sku-${1000 + random.below(9000)}`,
      title: `${random.pick(LAST_NAMES)} lamp, model ${random.below(500)}`,
      qty: 1 + random.below(9),
      price: (1 + random.below(20_000)) / 100,
      grams: 50 + random.below(5000),
      inStock: random.below(4) > 0,
      origin: { city: random.pick(CITIES), shelf: `R${random.below(99)}-${random.below(99)}` },
      barcode: `B${4_000_000_000 + random.below(1_000_000_000)}`,
    })),
  };
}

const contactOf = ({ id, first, last, email, phone, address }: ReturnType<typeof makeParty>): object => ({
  reference: String(id),
  name: `${first} ${last}`,
  domain: email.split('@')[1],
  telephone: phone,
  street: address.street,
  town: address.city.toUpperCase(),
  postcode: address.zip,
});

/** Forty keys, which call for copies, conversions, texts, dates, arithmetic, summaries and a filtered list. */
function makePair(random: Random): Pair {
  const order = makeOrder(random);
  const { lines, placedAt } = order;
  const output = {
    invoice: order.number,
    day: placedAt.slice(0, 10).split('-').reverse().join('.'),
    epoch: Date.parse(placedAt) / 1000,
    currency: order.currency.toUpperCase(),
    shipping: order.shippingCents / 100,
    labels: order.tags.join(', '),
    lineCount: lines.length,
    pieces: lines.reduce((sum, { qty }) => sum + qty, 0),
    buyer: contactOf(order.buyer),
    recipient: contactOf(order.recipient),
    seller: contactOf(order.seller),
    items: lines
      .filter(({ inStock }) => inStock)
      .map((line) => ({
        lineId: line.id,
        code: line.sku.toUpperCase(),
        description: line.title,
        quantity: line.qty,
        unitPrice: line.price,
        total: (line.qty * Math.round(line.price * 100)) / 100,
        kilograms: line.grams / 1000,
        from: line.origin.city,
        place: `${line.origin.city}/${line.origin.shelf}`,
        barcode: line.barcode,
        order: order.number,
      })),
  };
  return { input: JSON.stringify(order), output: JSON.stringify(output) };
}

async function timeAnOrder(): Promise<void> {
  const pair = makePair(new Random());
  const search = (): Promise<Suggestion> => suggestProject([pair]);
  const first = await timeOnce(search);
  const { project } = await search();
  for (const flow of compileProject(project).flows) {
    requireExact('The suggested flow', await runJson(flow, new Map([['input', pair.input]])), pair.output);
  }
  const [later] = await race([search]);
  printTable([
    {
      Input: `${Math.round(Buffer.byteLength(pair.input) / 1000)} KB`,
      'Output keys': '40',
      'First search': milliseconds(first.wall),
      'In CPU time': milliseconds(first.cpu),
      'Later ones': milliseconds(later.wall),
      Goal: atMost(first.wall, GOAL_MS, ' ms'),
    },
  ]);
}

async function timeLargeExamples(): Promise<void> {
  const random = new Random();
  const pairs = {
    '1,000 keys, copied': wideExample(random, 1000, {}),
    '1,000 keys, 200 worked out': wideExample(random, 1000, { workedOut: 20 }),
    'The same, and 100 with no source': wideExample(random, 1000, { workedOut: 20, unrelated: 10 }),
    '40 sibling lists': siblingListsExample(random, 40),
  };
  const rows: Record<string, string>[] = [];
  for (const [name, pair] of Object.entries(pairs)) {
    const start = performance.now();
    const { notes } = await suggestProject([pair], { trim: true });
    const wall = performance.now() - start;
    rows.push({
      Example: name,
      Search: milliseconds(wall),
      'Keys marked': String(notes.length),
      'Of those, as stopped early': String(notes.filter(({ doubt }) => doubt === 'hurried').length),
      Goal: atMost(wall, LONGEST_WAIT_MS, ' ms'),
    });
  }
  printTable(rows);
}

/** The cases are kept out of the search's tests. To tune the search on them would spoil the figure. */
async function judgeHeldOutCases(): Promise<void> {
  const lines = readFileSync('bench/fixtures/held-out-examples.jsonl', 'utf8').trim().split('\n');
  const counts: Record<Verdict, number> = { right: 0, marked: 0, unmarked: 0 };
  let rightButUnsure = 0;
  for (const line of lines) {
    const { verdict, suggestion } = await judge(JSON.parse(line) as ExampleCase);
    counts[verdict]++;
    if (verdict === 'right' && suggestion.notes.some(({ kind }) => kind === 'ambiguous')) rightButUnsure++;
  }
  printTable([
    {
      'Held-out cases': String(lines.length),
      Right: `${counts.right} (${atLeast(counts.right, LEAST_RIGHT, '')})`,
      'Of those, with an unsure key': String(rightButUnsure),
      'Wrong, marked': String(counts.marked),
      'Wrong, unmarked': `${counts.unmarked} (${atMost(counts.unmarked, 0, '')})`,
    },
  ]);
}

export async function run(): Promise<void> {
  await timeAnOrder();
  await timeLargeExamples();
  await judgeHeldOutCases();
}
