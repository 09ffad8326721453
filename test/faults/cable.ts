import { once } from 'node:events';
import net from 'node:net';

/** A TCP relay between two loopback ports. Pulling it takes a service away without losing what the service holds. */
export async function layCable(targetPort: number) {
  const sockets = new Set<net.Socket>();
  let isPulled = false;

  function track(socket: net.Socket, other: net.Socket): void {
    sockets.add(socket);
    socket.on('error', () => other.destroy()).on('close', () => sockets.delete(socket));
    socket.setNoDelay().pipe(other);
  }

  function pull(): void {
    isPulled = true;
    for (const socket of sockets) socket.destroy();
  }

  const server = net.createServer((near) => {
    if (isPulled) return void near.destroy();
    const far = net.connect(targetPort, '127.0.0.1');
    track(near, far);
    track(far, near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as net.AddressInfo).port}`,
    pull,
    plugIn: () => void (isPulled = false),
    remove() {
      pull();
      server.close();
    },
  };
}
