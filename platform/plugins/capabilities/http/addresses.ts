import { BlockList, isIPv4 } from 'node:net';

/** IANA's special-purpose ranges: private, loopback, link-local, shared, documentation, multicast and reserved. */
const SPECIAL = toList([
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.0.0.0/24',
  '192.0.2.0/24',
  '192.88.99.0/24',
  '192.168.0.0/16',
  '198.18.0.0/15',
  '198.51.100.0/24',
  '203.0.113.0/24',
  '224.0.0.0/3',
  '2001::/23',
  '2001:db8::/32',
  '2002::/16',
  '3fff::/20',
]);

/** All else in IPv6 is local, or wraps an IPv4 address. */
const GLOBAL_IPV6 = toList(['2000::/3']);

/** Returns the test of whether a plug-in may connect to an address: a public one, or one in the operator's ranges. */
export function addressRule(privateNetworks: readonly string[]): (address: string) => boolean {
  const allowed = toList(privateNetworks);
  return (address) => {
    const family = familyOf(address);
    const isPublic = !SPECIAL.check(address, family) && (family === 'ipv4' || GLOBAL_IPV6.check(address, family));
    return isPublic || allowed.check(address, family);
  };
}

function toList(networks: readonly string[]): BlockList {
  const list = new BlockList();
  for (const [address = '', prefix] of networks.map((network) => network.split('/'))) {
    if (prefix === undefined) list.addAddress(address, familyOf(address));
    else list.addSubnet(address, Number(prefix), familyOf(address));
  }
  return list;
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIPv4(address) ? 'ipv4' : 'ipv6';
}
