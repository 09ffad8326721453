import fs from 'node:fs';
import { isIP } from 'node:net';
import path from 'node:path';

export type Variables = Readonly<Record<string, string | undefined>>;

interface Range {
  min: number;
  max: number;
}

const MEGABYTE = 1024 * 1024;
const MIN_KEY_LENGTH = 32;
const HOST_NAME = /^\w([\w.-]*\w)?$/;

/** Reads environment variables as typed values. An empty variable counts as unset. */
export class Environment {
  readonly namesRead: string[] = [];
  // Really private, so that printing the settings does not print the whole environment.
  readonly #variables: Variables;

  constructor(variables: Variables) {
    this.#variables = variables;
  }

  /** Taken as it is, spaces included. */
  secret(name: string): string | undefined {
    this.namesRead.push(name);
    return this.#variables[name] || undefined;
  }

  key(name: string): string | undefined {
    const key = this.text(name);
    if (key === undefined || key.length >= MIN_KEY_LENGTH) return key;
    throw new Error(`${name} must be at least ${MIN_KEY_LENGTH} random characters.`);
  }

  text(name: string): string | undefined {
    return this.secret(name)?.trim() || undefined;
  }

  integer(name: string, fallback: number, { min, max }: Range): number {
    const text = this.text(name);
    if (text === undefined) return fallback;
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw wrong(name, `a whole number from ${min} to ${max}`, text);
  }

  /** The variable, its fallback and its range are in megabytes. */
  bytes(name: string, fallback: number, { min = 1, max }: { min?: number; max: number }): number {
    return this.integer(name, fallback, { min, max }) * MEGABYTE;
  }

  /** The variable, its fallback and its range are in seconds, and may have a fraction. */
  milliseconds(name: string, fallback: number, { max }: { max: number }): number {
    const text = this.text(name) ?? String(fallback);
    if (/^\d+(\.\d+)?$/.test(text) && Number(text) >= 0.1 && Number(text) <= max)
      return Math.round(Number(text) * 1000);
    throw wrong(name, `a number of seconds from 0.1 to ${max}`, text);
  }

  choice<Choice extends string>(name: string, fallback: NoInfer<Choice>, choices: readonly Choice[]): Choice {
    const text = this.text(name) ?? fallback;
    const choice = choices.find((candidate) => candidate === text.toLowerCase());
    if (choice === undefined) throw wrong(name, `one of ${choices.join(', ')}`, text);
    return choice;
  }

  flag(name: string, fallback: 'true' | 'false'): boolean {
    return this.choice(name, fallback, ['true', 'false']) === 'true';
  }

  /** `NAME=VALUE`, separated by commas. A name may hold spaces and equals signs, and may come more than once. */
  pairs(name: string): [name: string, value: string][] {
    const entries = this.text(name)?.match(/[^,\s][^,]*/g) ?? [];
    return entries.map((entry) => {
      const [, key, value] = /^(.*\S)\s*=\s*([^=\s]+)\s*$/.exec(entry) ?? [];
      if (key === undefined || value === undefined) throw wrong(name, 'a list of NAME=VALUE', entry);
      return [key, value];
    });
  }

  /** An absolute path. The folder need not exist yet. */
  folder(name: string, fallback: string): string {
    const folder = path.resolve(this.text(name) ?? fallback);
    if (!fs.existsSync(folder) || fs.statSync(folder).isDirectory()) return folder;
    throw new Error(`${name} must be a folder, not the file ${JSON.stringify(folder)}.`);
  }

  host(name: string, fallback: string): string {
    const text = this.text(name) ?? fallback;
    const host = text.replace(/^\[(.*)\]$/, '$1');
    if (isIP(host) || HOST_NAME.test(host)) return host;
    throw wrong(name, 'an IP address or a host name, with no scheme or port', text);
  }

  networks(name: string): string[] {
    const networks = this.list(name);
    const malformed = networks.find((network) => !isNetwork(network));
    if (malformed !== undefined) throw wrong(name, 'a list of IP addresses or ranges such as 10.0.0.0/8', malformed);
    return networks;
  }

  addresses(name: string): string[] {
    const addresses = this.list(name);
    const malformed = addresses.find((address) => !isAddress(address));
    if (malformed !== undefined) throw wrong(name, 'a list of HOST:PORT', malformed);
    return addresses;
  }

  locale(name: string, fallback: string): string {
    const text = this.text(name) ?? fallback;
    try {
      return new Intl.Locale(text.replaceAll('_', '-')).toString();
    } catch {
      throw wrong(name, 'a language tag such as en or zh-CN', text);
    }
  }

  /** The value is not repeated in the error: it may hold a password. */
  url(name: string, schemes: readonly string[]): string | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (url?.hostname && !url.hash && schemes.includes(url.protocol.slice(0, -1))) return text;
    const starts = schemes.map((scheme) => `${scheme}://`).join(' or ');
    throw new Error(
      `${name} must be a URL that starts with ${starts}, with any # / ? % in a password percent-encoded.`,
    );
  }

  list(name: string): string[] {
    return this.text(name)?.match(/[^\s,]+/g) ?? [];
  }

  postgresUrl(name: string): string | undefined {
    const text = this.text(name);
    if (text === undefined || isPostgresUrl(text)) return text;
    // The value is not repeated: it holds a password.
    throw new Error(
      `${name} must look like postgres://USER:PASSWORD@HOST:5432/DATABASE, with any # / ? % in the password percent-encoded.`,
    );
  }
}

function wrong(name: string, expected: string, actual: string): Error {
  return new Error(`${name} must be ${expected}, not ${JSON.stringify(actual)}.`);
}

function isAddress(text: string): boolean {
  const [, host = '', port = ''] = /^(.+):(\d+)$/.exec(text) ?? [];
  return HOST_NAME.test(host) && Number(port) >= 1 && Number(port) <= 65_535;
}

function isNetwork(text: string): boolean {
  const [, address = '', prefix = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const family = isIP(address);
  return family !== 0 && Number(prefix) >= 1 && Number(prefix) <= (family === 4 ? 32 : 128);
}

function isPostgresUrl(text: string): boolean {
  // `postgres://user@/name?host=/socket` is valid for PostgreSQL, though a URL with a user needs a host.
  const withHost = text.replace('@/', '@localhost/');
  if (!/^postgres(ql)?:\/\//.test(text) || !URL.canParse(withHost)) return false;
  // An @ after the host means that an unescaped character cut the password short, and its start was read as the host.
  const { username, pathname, search, hash } = new URL(withHost);
  return hash === '' && !pathname.includes('@') && (username !== '' || !/^\?[^=]*@/.test(search));
}
