// What a programmer would write instead of `typeloom serve`: schemas check the body and write the reply.
import Fastify from 'fastify';
import { ONE_ORDER } from '../workloads/orders.ts';
import { invoiceByHand, type Order } from '../workloads/orders-by-hand.ts';

const app = Fastify();
app.post<{ Body: Order }>(
  '/invoices',
  { schema: { body: ONE_ORDER.from, response: { 200: ONE_ORDER.to } } },
  async (request) => invoiceByHand(request.body),
);
console.log(await app.listen({ host: '127.0.0.1', port: 0 }));
process.once('SIGTERM', () => void app.close());
