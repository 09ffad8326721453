import type { Hyperlink } from '../../print/link.js';

/** What a reader may be sent to. Any other scheme might run code, or open a file of theirs. */
const SCHEMES = ['http:', 'https:', 'ftp:', 'mailto:', 'tel:'];
const BASE = 'https://relative.invalid/';

/** The name under which JasperReports marks the top of a page, which links from other documents rely on. */
export const pageAnchor = (page: number) => `JR_PAGE_ANCHOR_0_${page}`;

/** Where a link leads: to an address, to an anchor in this document, or to an anchor at an address. */
export interface Destination {
  /** Plain ASCII without quotes, spaces or backslashes. */
  readonly address?: string;
  readonly anchor?: string;
}

/** Nothing, and a warning, for an address that is not safe to follow. */
export function destinationOf(link: Hyperlink, warn: (message: string) => void): Destination | undefined {
  if (link.type === 'LocalAnchor') return { anchor: link.anchor };
  if (link.type === 'LocalPage') return { anchor: pageAnchor(link.page) };
  const address = percentEncoded(link.reference.trim());
  if (address === '') return undefined;
  if (!isSafe(link.reference) || !isSafe(address)) {
    warn(`a link is left out: its address must be relative or start with one of ${SCHEMES.join(' ')}`);
    return undefined;
  }
  if (link.type === 'Reference') return { address };
  return { address, anchor: link.type === 'RemoteAnchor' ? link.anchor : pageAnchor(link.page) };
}

export const hrefOf = ({ address = '', anchor }: Destination) =>
  anchor === undefined ? address : `${address}#${percentEncoded(anchor.replaceAll('%', '%25'))}`;

/** In a file that was saved, two leading slashes name a network share. */
const isSafe = (address: string) =>
  !/^\s*[/\\]{2}/.test(address) && URL.canParse(address, BASE) && SCHEMES.includes(new URL(address, BASE).protocol);

const percentEncoded = (text: string) =>
  text.replace(/[^!-~]+|["<>\\^`{|}]|%(?![\da-f]{2})/gi, (part) =>
    Buffer.from(part).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
