// A load generator on bare sockets. Node's own HTTP client costs more than the servers that it would measure.
import { connect } from 'node:net';

export interface Exchange {
  request: Buffer;
  status: number;
}

const CONNECTIONS = 32;
const END_OF_HEAD = '\r\n\r\n';
const SILENCE_MS = 30_000;

export const post = ({ host, pathname }: URL, body: string): Buffer =>
  Buffer.from(
    `POST ${pathname} HTTP/1.1\r\nhost: ${host}\r\ncontent-type: application/json\r\n` +
      `content-length: ${Buffer.byteLength(body)}${END_OF_HEAD}${body}`,
  );

function isWholeReply(reply: string): boolean {
  const headLength = reply.indexOf(END_OF_HEAD) + END_OF_HEAD.length;
  const bodyLength = Number(/content-length: (\d+)/i.exec(reply)?.[1]);
  return headLength >= END_OF_HEAD.length && reply.length >= headLength + bodyLength;
}

/** One connection, with one request in flight, until `next` has no more. */
function converse({ hostname, port }: URL, next: () => Exchange | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    const socket = connect({ host: hostname, port: Number(port), noDelay: true, timeout: SILENCE_MS });
    let exchange: Exchange | undefined;
    let reply = '';
    const send = (): void => {
      reply = '';
      exchange = next();
      if (exchange) socket.write(exchange.request);
      else socket.end();
    };
    socket.on('connect', send).on('error', reject);
    socket.on('timeout', () => socket.destroy(new Error('The server does not answer.')));
    socket.on('close', () => (exchange ? reject(new Error('The server closed a connection.')) : resolve()));
    socket.on('data', (chunk: Buffer) => {
      reply += chunk.toString('latin1');
      if (!isWholeReply(reply)) return;
      if (reply.startsWith(`HTTP/1.1 ${exchange?.status}`)) send();
      else socket.destroy(new Error(`Expected status ${exchange?.status}, but got ${reply}`));
    });
  });
}

/** Sends `count` requests, going round the exchanges, and checks the status of every reply. */
export async function sendLoad(url: URL, exchanges: readonly Exchange[], count: number): Promise<void> {
  let sent = 0;
  const next = (): Exchange | undefined => (sent < count ? exchanges[sent++ % exchanges.length] : undefined);
  await Promise.all(Array.from({ length: CONNECTIONS }, () => converse(url, next)));
}
