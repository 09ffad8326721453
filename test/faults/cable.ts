import { once } from 'node:events';
import net from 'node:net';

/** A TCP relay between two loopback ports, to take a service away without losing what the service holds. */
export async function layCable(targetPort: number) {
  const sockets = new Set<net.Socket>();
  let state: 'working' | 'pulled' | 'jammed' = 'working';

  function relay(from: net.Socket, to: net.Socket): void {
    sockets.add(from);
    from.setNoDelay();
    from.on('data', (bytes) => state === 'working' && to.write(bytes));
    from.on('error', () => to.destroy());
    from.on('close', () => {
      sockets.delete(from);
      to.end();
    });
  }

  function dropConnections(): void {
    for (const socket of sockets) socket.destroy();
  }

  const server = net.createServer((near) => {
    if (state === 'pulled') return void near.destroy();
    const far = net.connect(targetPort, '127.0.0.1');
    relay(near, far);
    relay(far, near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as net.AddressInfo).port}`,
    /** Every connection breaks, and so does each new one. */
    pull() {
      state = 'pulled';
      dropConnections();
    },
    /** Connections stay open, and nothing gets through. */
    jam() {
      state = 'jammed';
    },
    plugIn() {
      // Those that have lost bytes cannot go on.
      if (state === 'jammed') dropConnections();
      state = 'working';
    },
    remove() {
      dropConnections();
      server.close();
    },
  };
}
