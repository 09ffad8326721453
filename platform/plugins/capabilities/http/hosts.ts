const PATTERN = /^(https?:\/\/)?(\*\.)?([^/?#@*\s\\]+)\/?$/i;

/** `host`, `host:port` or `*.domain`, over HTTPS unless `http://` stands before it. */
function readPattern(pattern: string): { origin: URL; coversSubdomains: boolean } | undefined {
  const [, scheme = 'https://', wildcard, host] = PATTERN.exec(pattern) ?? [];
  if (!host || !URL.canParse(scheme + host)) return undefined;
  const origin = new URL(scheme + host);
  // `*.com` would name no host in particular.
  if (wildcard && !/\.[a-z]/.test(origin.hostname)) return undefined;
  return { origin, coversSubdomains: wildcard !== undefined };
}

export function isHostPattern(pattern: string): boolean {
  return readPattern(pattern) !== undefined;
}

export function matchesHost(pattern: string, url: URL): boolean {
  const { origin, coversSubdomains } = readPattern(pattern) ?? {};
  if (origin?.protocol !== url.protocol || origin.port !== url.port) return false;
  return coversSubdomains ? url.hostname.endsWith(`.${origin.hostname}`) : url.hostname === origin.hostname;
}

/** The narrowest pattern that matches the URL. */
export function patternFor(url: URL): string {
  return url.protocol === 'https:' ? url.host : url.origin;
}
