// Reshaping orders: a filter, a joined name, and nested lines with a product.
import { CITIES, FIRST_NAMES, LAST_NAMES, Random, times } from '../support/random.ts';
import type { Mapping } from '../support/typeloom.ts';
import { invoicesByHand, type Order } from './orders-by-hand.ts';
import { INTEGER, list, NUMBER, object, STRING, type Workload } from './workload.ts';

export const ORDER = object({
  id: INTEGER,
  status: STRING,
  customer: object({ id: INTEGER, first: STRING, last: STRING, city: STRING }),
  lines: list(object({ sku: STRING, qty: INTEGER, price: NUMBER })),
});

const INVOICE = object({
  id: INTEGER,
  customerId: INTEGER,
  name: STRING,
  lines: list(object({ sku: STRING, total: NUMBER })),
});

const invoiceMapping = (order: string): object => ({
  fields: {
    id: `${order}.id`,
    customerId: `${order}.customer.id`,
    name: `${order}.customer.first + " " + ${order}.customer.last`,
    lines: {
      each: 'line',
      in: `${order}.lines`,
      to: { fields: { sku: 'line.sku', total: 'line.qty * line.price' } },
    },
  },
});

/** For a stream's record and a request's body. */
export const ONE_ORDER: Mapping = { from: ORDER, to: INVOICE, value: invoiceMapping('data') };

export function makeOrders(count: number): Order[] {
  const random = new Random();
  return times(count, (index) => ({
    id: 1_000_000 + index,
    status: random.pick(['paid', 'paid', 'shipped', 'open', 'cancelled']),
    customer: {
      id: 1_000_000 + random.below(5000),
      first: random.pick(FIRST_NAMES),
      last: random.pick(LAST_NAMES),
      city: random.pick(CITIES),
    },
    lines: times(1 + random.below(4), () => ({
      sku: `SKU-${1000 + random.below(9000)}`,
      qty: 1 + random.below(9),
      price: (1 + random.below(20_000)) / 100,
    })),
  }));
}

export const centsOf = ({ qty, price }: Order['lines'][number]): number => qty * Math.round(price * 100);

export const exactInvoice = ({ id, customer, lines }: Order): object => ({
  id,
  customerId: customer.id,
  name: `${customer.first} ${customer.last}`,
  lines: lines.map((line) => ({ sku: line.sku, total: centsOf(line) / 100 })),
});

export const ORDERS: Workload = {
  name: 'orders',
  goal: 1.3,
  count: 100_000,
  data(count) {
    const orders = makeOrders(count);
    const invoices = orders.filter(({ status }) => status !== 'cancelled').map(exactInvoice);
    return { input: JSON.stringify({ orders }), expected: JSON.stringify(invoices) };
  },
  typeloom: {
    from: object({ orders: list(ORDER) }),
    to: list(INVOICE),
    value: {
      each: 'order',
      in: 'data.orders',
      where: 'order.status != "cancelled"',
      to: invoiceMapping('order'),
    },
  },
  byHand: invoicesByHand,
  jsonata: `orders[status != "cancelled"].{
    "id": id, "customerId": customer.id, "name": customer.first & " " & customer.last,
    "lines": [lines.{ "sku": sku, "total": qty * price }] }`,
  jsonTemplate: `^.orders.filter(function(order) { order.status !== "cancelled" }).map(function(order) { {
    id: order.id, customerId: order.customer.id, name: order.customer.first + " " + order.customer.last,
    lines: order.lines.map(function(line) { { sku: line.sku, total: line.qty * line.price } }) } })`,
  jq: `[.orders[] | select(.status != "cancelled") | {
    id, customerId: .customer.id, name: (.customer.first + " " + .customer.last),
    lines: [.lines[] | { sku, total: (.qty * .price) }] }]`,
};

/** Makes each id 19 digits long, which no JavaScript number holds. */
const withLongIds = (text: string): string => text.replace(/"(id|customerId)":/g, '"$1":912345678901');

export const LONG_ID_ORDERS: Workload = {
  ...ORDERS,
  name: 'long-ids',
  goal: 2,
  data(count) {
    const { input, expected } = ORDERS.data(count);
    return { input: withLongIds(input), expected: withLongIds(expected) };
  },
};
