// A table of sales with 12 typed columns, and three jobs on it.
import { CITIES, FIRST_NAMES, LAST_NAMES, Random, times } from '../support/random.ts';
import type { Mapping } from '../support/typeloom.ts';
import { BOOLEAN, DATE_TIME, INTEGER, list, NUMBER, object, STRING } from './workload.ts';

export interface Sale {
  id: number;
  customer: string;
  email: string;
  city: string;
  sku: string;
  qty: number;
  price: number;
  discount: number;
  paid: boolean;
  day: string;
  shippedAt: string;
  note: string | null;
}

export interface CityTotal {
  city: string;
  sales: number;
  revenue: number;
}

const SALE = object({
  id: INTEGER,
  customer: STRING,
  email: STRING,
  city: STRING,
  sku: STRING,
  qty: INTEGER,
  price: NUMBER,
  discount: NUMBER,
  paid: BOOLEAN,
  day: { type: 'string', format: 'date' },
  shippedAt: DATE_TIME,
  note: { type: ['string', 'null'] },
});

const NOTES = [null, null, null, null, 'gift', 'call first', 'fragile, keep dry', 'marked "urgent"'];
const START = Date.UTC(2024, 0, 1);
const TWO_YEARS = 730 * 86_400;

export function makeSales(count: number): Sale[] {
  const random = new Random();
  return times(count, (index) => {
    const moment = new Date(START + random.below(TWO_YEARS) * 1000).toISOString();
    return {
      id: index + 1,
      customer: `${random.pick(FIRST_NAMES)} ${random.pick(LAST_NAMES)}`,
      email: `user${random.below(100_000)}@example.com`,
      city: random.pick(CITIES),
      sku: `SKU-${random.below(5000)}`,
      qty: 1 + random.below(20),
      price: (1 + random.below(50_000)) / 100,
      discount: random.below(7) / 20,
      paid: random.below(4) > 0,
      day: moment.slice(0, 10),
      shippedAt: `${moment.slice(0, 19)}Z`,
      note: random.pick(NOTES),
    };
  });
}

export function salesAsCsv(sales: Sale[]): string {
  const cell = (value: unknown): string => {
    const text = String(value ?? '');
    return /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const rows = [Object.keys(sales[0] ?? {}), ...sales.map((sale) => Object.values(sale).map(cell))];
  return rows.map((cells) => `${cells.join(',')}\n`).join('');
}

/** Worked out in cents, so that it is exact. */
export function exactTotals(sales: Sale[]): CityTotal[] {
  return CITIES.toSorted().map((city) => {
    const own = sales.filter((sale) => sale.city === city);
    const cents = own.reduce((sum, { qty, price }) => sum + qty * Math.round(price * 100), 0);
    return { city, sales: own.length, revenue: cents / 100 };
  });
}

export const ONE_SALE: Mapping = { from: SALE, to: SALE, value: 'data' };

export const ALL_SALES: Mapping = { from: list(SALE), to: list(SALE), value: 'data' };

export const CITY_TOTALS: Mapping = {
  from: list(SALE),
  to: list(object({ city: STRING, sales: INTEGER, revenue: NUMBER })),
  value: {
    each: 'group',
    in: 'data.groupBy(sale => sale.city).sortBy(group => group.key)',
    to: {
      fields: {
        city: 'group.key',
        sales: 'group.items.count()',
        revenue: 'group.items.sum(sale => sale.qty * sale.price)',
      },
    },
  },
};
