import { describe, expect, it } from 'vitest';
import { outputFor, suggestFrom } from './testing/learn.ts';

const rows = (keys, ...lists) =>
  lists.map((list) => Object.fromEntries(keys.split(' ').map((key, index) => [key, list[index]])));
const total = (list, key) => list.reduce((sum, item) => sum + item[key], 0);
const groups = (list, keyOf) =>
  [...new Set(list.map(keyOf))].map((key) => [key, list.filter((item) => keyOf(item) === key)]);

describe('one pair teaches', () => {
  it.each([
    [
      'totals of related items',
      {
        teams: rows('code name', ['E', 'Eng'], ['S', 'Sales']),
        staff: rows('team pay', ['S', 300], ['E', 410], ['S', 275]),
      },
      { teams: rows('code name', ['X', 'Ex'], ['Y', 'Why']), staff: rows('team pay', ['X', 1]) },
      (x) =>
        x.teams.map(({ code, name }) => ({
          name,
          payroll: total(
            x.staff.filter(({ team }) => team === code),
            'pay',
          ),
        })),
    ],
    [
      'a joined list of joined texts',
      rows('first last', ['Ada', 'Byron'], ['Bo', 'Lund']),
      rows('first last', ['C', 'D'], ['E', 'F'], ['G', 'H']),
      (x) => ({ authors: x.map(({ first, last }) => `${first} ${last}`).join(', ') }),
    ],
    [
      'an object with a key for each group',
      rows('name shelf', ['apple', 'fruit'], ['leek', 'greens'], ['pear', 'fruit']),
      rows('name shelf', ['a', 'x'], ['b', 'y']),
      (x) =>
        Object.fromEntries(
          groups(x, ({ shelf }) => shelf).map(([key, own]) => [key, own.map(({ name }) => name)]),
        ),
    ],
    [
      'a list from an object keyed by data',
      { rates: { USD: 1.08, GBP: 0.85, JPY: 161.2 } },
      { rates: { CHF: 0.9 } },
      (x) => Object.entries(x.rates).map(([currency, rate]) => ({ currency, rate })),
    ],
    [
      'groups by month',
      rows('date amount', ['2025-01-03', 5], ['2025-02-09', 7], ['2025-01-20', 11]),
      rows('date amount', ['2024-05-03', 1], ['2024-05-09', 2], ['2024-06-20', 4]),
      (x) =>
        groups(x, ({ date }) => date.slice(0, 7)).map(([month, own]) => ({
          month,
          total: total(own, 'amount'),
        })),
    ],
    [
      'an item picked by its name',
      rows('name value', ['From', 'a@example.com'], ['Subject', 'Hello']),
      rows('name value', ['Subject', 'Bye'], ['From', 'b@example.com']),
      (x) => ({ from: x.find(({ name }) => name === 'From').value }),
    ],
    [
      'a filter against another key',
      rows('name stock min', ['Al', 5, 10], ['Bo', 3, 2], ['Cy', 40, 50], ['Di', 30, 20]),
      rows('name stock min', ['Ed', 1, 0], ['Flo', 70, 90]),
      (x) => x.filter(({ stock, min }) => stock < min).map(({ name }) => name),
    ],
    [
      'a filter by a member of a list',
      rows('name roles', ['Al', ['dev', 'admin']], ['Bo', ['dev']], ['Cy', ['admin']], ['Di', ['qa']]),
      rows('name roles', ['Ed', ['qa', 'admin']], ['Flo', []]),
      (x) => x.filter(({ roles }) => roles.includes('admin')).map(({ name }) => name),
    ],
    [
      'a sum of four, as a number and as text',
      { net: 120.5, tax: 22.75, shipping: 4, discount: 10 },
      { net: 80, tax: 15.5, shipping: 0, discount: 2.5 },
      (x) => ({ total: x.net + x.tax + x.shipping - x.discount, gross: (x.net + x.tax).toFixed(2) }),
    ],
    ['a rate', { net: 121, rate: 0.25 }, { net: 8, rate: 0.5 }, (x) => ({ gross: x.net * (1 + x.rate) })],
    [
      'the days between dates',
      { start: '2025-01-10', end: '2025-01-27' },
      { start: '2024-02-20', end: '2024-03-02' },
      (x) => ({ nights: (Date.parse(x.end) - Date.parse(x.start)) / 86_400_000 }),
    ],
    [
      'milliseconds both ways',
      { sent: 1712345678123, seen: '2024-05-06T07:08:09.456Z' },
      { sent: 1612345678457, seen: '2021-05-06T07:08:09.111Z' },
      (x) => ({ sent: new Date(x.sent).toISOString(), seen: Date.parse(x.seen) }),
    ],
    [
      'short constants that only chance would explain',
      { zip: '10115', born: '1985-12-10' },
      { zip: '80331', born: '2001-03-04' },
      () => ({ version: 2, retries: 0 }),
    ],
    [
      'a link that shares words with another',
      { id: 4711, url: 'https://shop.example.com/p' },
      { id: 12, url: 'http://example.org/q' },
      (x) => ({ link: `https://crm.example.com/users/${x.id}` }),
    ],
    [
      'a long text inside another',
      { body: 'lorem '.repeat(1000) },
      { body: 'b' },
      (x) => ({ quote: `> ${x.body}` }),
    ],
  ])('%s', async (_, shown, unseen, map) => {
    expect(await outputFor(await suggestFrom([shown, map(shown)]), unseen)).toEqual(map(unseen));
  });
});
