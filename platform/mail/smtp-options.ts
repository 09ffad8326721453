const CONNECT_MS = 15_000;
const SILENCE_MS = 120_000;
const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/;

/** `smtps://` is TLS from the start. `smtp://` upgrades where the server offers it, and must before it logs in. */
export function smtpOptionsOf(smtpUrl: string) {
  const { protocol, hostname, port, username, password } = new URL(smtpUrl);
  const host = hostname.replace(/^\[|\]$/g, '');
  const secure = protocol === 'smtps:';
  // Nothing sent there leaves the machine, and such a relay seldom has a certificate that would pass.
  const isLocal = LOOPBACK.test(host);
  return {
    host,
    port: Number(port) || (secure ? 465 : 587),
    secure,
    auth: username ? { user: decodeURIComponent(username), pass: decodeURIComponent(password) } : undefined,
    requireTLS: username !== '' && !isLocal,
    tls: { rejectUnauthorized: !isLocal },
    connectionTimeout: CONNECT_MS,
    greetingTimeout: CONNECT_MS,
    socketTimeout: SILENCE_MS,
  };
}
