// Group and sum: the orders and the revenue of each customer.
import { centsOf, makeOrders, ORDER } from './orders.ts';
import type { Order } from './orders-by-hand.ts';
import { INTEGER, list, NUMBER, object, type Workload } from './workload.ts';

interface Total {
  customerId: number;
  orders: number;
  revenue: number;
}

function totals(orders: Order[], amountOf: (line: Order['lines'][number]) => number): Total[] {
  const byCustomer = new Map<number, Total>();
  for (const { customer, lines } of orders) {
    let total = byCustomer.get(customer.id);
    if (!total) byCustomer.set(customer.id, (total = { customerId: customer.id, orders: 0, revenue: 0 }));
    total.orders++;
    for (const line of lines) total.revenue += amountOf(line);
  }
  return [...byCustomer.values()].sort((left, right) => left.customerId - right.customerId);
}

export const GROUP: Workload = {
  name: 'group',
  goal: 1.3,
  count: 100_000,
  data(count) {
    const orders = makeOrders(count);
    const exact = totals(orders, centsOf).map((total) => ({ ...total, revenue: total.revenue / 100 }));
    return { input: JSON.stringify({ orders }), expected: JSON.stringify(exact) };
  },
  typeloom: {
    from: object({ orders: list(ORDER) }),
    to: list(object({ customerId: INTEGER, orders: INTEGER, revenue: NUMBER })),
    value: {
      each: 'group',
      in: 'data.orders.groupBy(order => order.customer.id).sortBy(group => group.key)',
      to: {
        fields: {
          customerId: 'group.key',
          orders: 'group.items.count()',
          revenue: 'group.items.sum(order => order.lines.sum(line => line.qty * line.price))',
        },
      },
    },
  },
  byHand: ({ orders }: { orders: Order[] }) => totals(orders, ({ qty, price }) => qty * price),
  jsonata: `orders{ $string(customer.id): {
    "customerId": (customer.id)[0], "orders": $count(id), "revenue": $sum(lines.(qty * price)) } }.*^(customerId)`,
  jsonTemplate: `const totals = new Map();
    ^.orders.forEach(function(order) {
      const id = order.customer.id;
      const total = totals.get(id) ?? { customerId: id, orders: 0, revenue: 0 };
      total.orders = total.orders + 1;
      total.revenue = total.revenue + order.lines.reduce(function(sum, line) { sum + line.qty * line.price }, 0);
      totals.set(id, total)
    });
    Array.from(totals.values()).sort(function(left, right) { left.customerId - right.customerId })`,
  jq: `.orders | group_by(.customer.id) | map({
    customerId: .[0].customer.id, orders: length, revenue: ([.[].lines[] | .qty * .price] | add) })`,
};
