// The server's open connections: what each is waiting for, and which of them a stop must wait for in turn.
import type { Server } from 'node:http';
import { Server as NetServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const SWEEP_MS = 20;
/** A request that is still arriving may finish, but one that has paused for this long is not waited for. */
const STALLED_MS = 500;

export class Connections {
  /** Each with the ways to stop the runs that it waits for. */
  readonly #runs = new Map<Socket, Set<() => void>>();

  constructor(private readonly server: Server) {
    server.on('connection', (socket) => {
      const runs = new Set<() => void>();
      this.#runs.set(socket, runs);
      socket.once('close', () => {
        this.#runs.delete(socket);
        for (const stop of runs) stop();
      });
    });
  }

  /** `stop` is called if the caller leaves before the function that this gives is. */
  awaitRun(socket: Socket, stop: () => void): () => void {
    const runs = this.#runs.get(socket);
    if (runs) runs.add(stop);
    else stop();
    return () => void runs?.delete(stop);
  }

  /** Takes no new connections, and closes each once it has nothing in flight, or at the latest after `patienceMs`. */
  async drain(patienceMs: number): Promise<void> {
    // The HTTP server's own `close` takes a connection for idle while its answer is still being written.
    NetServer.prototype.close.call(this.server);
    const start = performance.now();
    const heard = new Map(
      Array.from(this.#runs.keys(), (socket) => [socket, { bytes: socket.bytesRead, time: start }]),
    );
    while (this.#runs.size > 0) {
      await sleep(SWEEP_MS);
      const now = performance.now();
      let isWriting = false;
      for (const [socket, runs] of this.#runs) {
        if (heard.get(socket)?.bytes !== socket.bytesRead)
          heard.set(socket, { bytes: socket.bytesRead, time: now });
        const isSilent = now - (heard.get(socket)?.time ?? start) > STALLED_MS;
        isWriting ||= socket.writableLength > 0;
        if (now - start > patienceMs || (isSilent && runs.size === 0 && socket.writableLength === 0))
          socket.destroy();
      }
      if (!isWriting) this.server.closeIdleConnections();
    }
  }
}
