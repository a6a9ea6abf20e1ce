// What a programmer would write instead of `typeloom worker`, with the same promise: a result is stored under an id
// before its message is acknowledged. Arguments: the broker's address, the stream, the consumer and the results' subject.
import { jetstream, type JsMsg } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';
import { invoiceByHand } from '../workloads/orders-by-hand.ts';

const [servers, stream = '', name = '', results = ''] = process.argv.slice(2);
const client = jetstream(await connect({ servers, noAsyncTraces: true }));
const consumer = await client.consumers.get(stream, name);

async function finish(message: JsMsg): Promise<void> {
  await client.publish(results, JSON.stringify(invoiceByHand(message.json())), {
    msgID: `${stream}:${message.seq}`,
  });
  message.ack();
}

await consumer.consume({ max_messages: 1024, callback: (message) => void finish(message) });
