export interface Order {
  id: number;
  status: string;
  customer: { id: number; first: string; last: string; city: string };
  lines: { sku: string; qty: number; price: number }[];
}

export function invoiceByHand({ id, customer, lines }: Order): object {
  return {
    id,
    customerId: customer.id,
    name: `${customer.first} ${customer.last}`,
    lines: lines.map((line) => ({ sku: line.sku, total: line.qty * line.price })),
  };
}

export function invoicesByHand({ orders }: { orders: Order[] }): object[] {
  const invoices = [];
  for (const order of orders) if (order.status !== 'cancelled') invoices.push(invoiceByHand(order));
  return invoices;
}
