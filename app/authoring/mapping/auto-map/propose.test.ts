import { expect, test } from 'vitest';
import { acceptProposals, autoMap } from './propose.ts';
import type { Proposal } from './likeness.ts';
import { Workbench } from '../testing/workbench.ts';
import { pathLabel } from '../tree.ts';

const described = (proposals: Proposal[]): string[] =>
  proposals.map(({ source, target, conversion }) =>
    [pathLabel(source), pathLabel(target), conversion].join(' ').trim(),
  );

const source = {
  id: 7,
  first_name: 'Ada',
  active: 'perhaps',
  billing: { city: 'Paris' },
  shipping: { city: 'Lyon' },
  notes: [{ id: 1, text: '' }],
  positions: [{ id: 8, qty: 2, unit_price: 1.5 }],
};

test('pairs keys by name and type, through objects and lists', async () => {
  const target = {
    Id: '',
    FirstName: '',
    shipping: { city: '' },
    billingCity: '',
    items: [{ id: 0, quantity: 0, unitPrice: 0 }],
  };
  const bench = new Workbench({ source, target });
  const { model } = bench;
  const proposals = autoMap(model);
  expect(described(proposals)[0]).toBe('src.id out.Id toString');
  bench.project = acceptProposals(model, proposals);
  expect(await bench.run()).toEqual({
    Id: '7',
    FirstName: 'Ada',
    shipping: { city: 'Lyon' },
    billingCity: 'Paris',
    items: [{ id: 8, quantity: 2, unitPrice: 1.5 }],
  });
});

test('fills a list of texts with the names in a list of objects', async () => {
  const bench = new Workbench({ source: { labels: [{ id: 1, name: 'bug' }] }, target: { labels: [''] } });
  const { model } = bench;
  const proposals = autoMap(model);
  expect(proposals.map(({ source: from }) => from.name)).toEqual(['name']);
  bench.project = acceptProposals(model, proposals);
  expect(await bench.run()).toEqual({ labels: ['bug'] });
});

test('leaves existing lines, unlike names and unlike types alone', () => {
  const bench = new Workbench({ source, target: { firstName: '', active: true, colour: '', id: 0 } });
  bench.connect('src.billing.city', 'out.firstName');
  expect(described(autoMap(bench.model))).toEqual(['src.id out.id']);
});

test('an object dropped on an object pairs only their own keys', () => {
  const bench = new Workbench({ source, target: { id: 0, shipping: { city: '' } } });
  expect(bench.drop('src.billing', 'out.shipping')).toEqual({ choices: [], pairsKeys: true });
  const { model, source: billing, target } = bench.ends('src.billing', 'out.shipping');
  expect(described(autoMap(model, target, billing))).toEqual(['src.billing.city out.shipping.city']);
});

test('finds each of 2,000 keys among 2,000', () => {
  const keys = (name: (index: number) => string) =>
    Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [name(index), '']));
  const { model } = new Workbench({
    source: keys((index) => `field_${index}`),
    target: keys((index) => `Field${index}`),
  });
  const proposals = autoMap(model);
  expect(
    proposals.filter(({ source, target }) => source.name.slice(6) === target.name.slice(5)),
  ).toHaveLength(2000);
});

test.each([
  ['a text', '', undefined],
  [
    'a moment',
    undefined,
    { type: 'object', properties: { closedAt: { type: 'string', format: 'date-time' } } },
  ],
])('prefers the nearer key for %s, although its sample is null', (_, closedAt, targetType) => {
  const issue = { closed_at: null, milestone: { closed_at: '2025-03-14T09:30:00Z' } };
  const { model } = new Workbench({ source: { issue }, target: { closedAt }, targetType });
  expect(autoMap(model).map(({ source: from }) => pathLabel(from))).toEqual(['src.issue.closed_at']);
});

test('writes a date as the target has it, and leaves one whose form is open', async () => {
  const bench = new Workbench({
    source: { day: '2025-03-14', due: '2025-04-01' },
    target: { day: '28.02.2024', due: '01/02/2024' },
  });
  const { model } = bench;
  const proposals = autoMap(model);
  expect(described(proposals)).toEqual(['src.day out.day format']);
  bench.project = acceptProposals(model, proposals);
  expect(await bench.connect('src.due', 'out.due', 'Write it like 01/04').run()).toEqual({
    day: '14.03.2025',
    due: '01/04/2025',
  });
});
