// Orders with nested lines as XML, and the type that reads them.
import type { Mapping } from '../support/typeloom.ts';
import { makeOrders, ORDER } from './orders.ts';
import type { Order } from './orders-by-hand.ts';
import { list, object } from './workload.ts';

export const XML_ORDER_COUNT = 63_000;

const ORDERS = object({ order: list(ORDER) });

export const XML_TO_JSON: Mapping = { from: ORDERS, to: ORDERS, value: 'data' };

const leaves = (values: object): string =>
  Object.entries(values)
    .map(([name, value]) => `<${name}>${String(value)}</${name}>`)
    .join('');

function orderElement({ id, status, customer, lines }: Order): string {
  const parts = [
    leaves({ id, status }),
    `<customer>${leaves(customer)}</customer>`,
    ...lines.map((line) => `<lines>${leaves(line)}</lines>`),
  ];
  return `  <order>\n${parts.map((part) => `    ${part}\n`).join('')}  </order>\n`;
}

export function xmlOrders(count: number): { input: string; expected: string } {
  const order = makeOrders(count);
  return {
    input: `<?xml version="1.0" encoding="UTF-8"?>\n<orders>\n${order.map(orderElement).join('')}</orders>\n`,
    expected: JSON.stringify({ order }),
  };
}
