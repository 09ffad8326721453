import { once } from 'node:events';
import net from 'node:net';

interface Address {
  readonly host: string;
  readonly port: number;
}

const NOT_THIS_MACHINE = 'this machine has no such address. Set VIBE_ERP_HOST to one that it has';
const CAUSES: Readonly<Record<string, string>> = {
  EADDRINUSE: 'the port is already in use. Stop the program that has it, or set VIBE_ERP_PORT',
  EACCES: 'this user may not use that port. Set VIBE_ERP_PORT to one above 1023',
  EADDRNOTAVAIL: NOT_THIS_MACHINE,
  EAFNOSUPPORT: NOT_THIS_MACHINE,
  ENOTFOUND: NOT_THIS_MACHINE,
  EAI_AGAIN: NOT_THIS_MACHINE,
};

const LOOPBACK_FOR_WILDCARD: Readonly<Record<string, string>> = { '0.0.0.0': '127.0.0.1', '::': '::1' };

/** Tries the address out, so that a start that cannot succeed fails before it does any work. */
export async function checkAddress({ host, port }: Address): Promise<void> {
  const server = net.createServer((connection) => connection.destroy());
  await once(server.listen(port, host), 'listening').catch((error: Error) => {
    throw cannotListen({ host, port }, error);
  });
  await once(server.close(), 'close');
}

export function cannotListen(address: Address, cause: NodeJS.ErrnoException): Error {
  return new Error(`Cannot listen on ${spell(address)}: ${CAUSES[cause.code ?? ''] ?? cause.message}.`, { cause });
}

/** A URL that works in a browser on this machine. */
export function urlOf({ host, port }: Address): string {
  return `http://${spell({ host: LOOPBACK_FOR_WILDCARD[host] ?? host, port })}`;
}

function spell({ host, port }: Address): string {
  return net.isIPv6(host) ? `[${host}]:${port}` : `${host}:${port}`;
}
