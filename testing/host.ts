import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findRunningPostgres } from '../platform/persistence/embedded/cluster.js';
import { Client } from './client.js';
import { Command, PACKAGE_ROOT, VIBE_ERP, type CommandResult, type Variables } from './command.js';
import { runSql, type Row } from './run-sql.js';

export const READY = /vibe-erp is ready at (\S+)\n/;
const LOG_PATIENCE_MS = 10_000;

/** A folder or zip to copy, or a package's files by path. */
export type PackageContent = string | URL | Record<string, string | Uint8Array>;

/** What a host runs with. */
export interface HostOptions {
  /** The server's settings; it inherits none. Without `DATABASE_URL`, it runs an embedded PostgreSQL of its own. */
  settings?: Variables;
  /** Also loads the bundled printing shop. */
  referencePlugin?: boolean;
}

/** A line of the server's log. */
export interface LogLine {
  /** `debug`, `info`, `warn` or `error`. */
  level: string;
  /** A plug-in's lines start with `[plugin:<id>]`. */
  message: string;
  /** Such as `plugin`, `details`, `principal` and `correlationId`. */
  [key: string]: Row;
}

/** The real `vibe-erp serve` in a child process, on a free port and with folders of its own. See `startHost`. */
export class Host {
  /** A temporary folder, which `dispose` deletes. */
  readonly folder: string = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp test '));
  /** The server's data folder, unless the settings name another. */
  readonly dataDir: string = path.join(this.folder, 'data');
  /** The server's plug-ins directory, unless the settings name another. */
  readonly pluginsDir: string = path.join(this.folder, 'plugins');
  /** A client with no token. */
  readonly anonymous: Client = new Client(this);
  /** The environment variables of the next start. */
  readonly settings: Variables;
  /** Such as `http://127.0.0.1:40123`. It changes at each start, and clients follow it. */
  url!: string;
  /** The server's current process. */
  command!: Command;
  /** Logged in as `admin`, unless the settings leave the password to the server. */
  admin!: Client;

  /** What runs `vibe-erp serve`. */
  protected readonly program: string[] = [process.execPath, path.join(PACKAGE_ROOT, 'dist/testing/tied-command.js')];

  /** Makes the folders, and starts nothing. */
  constructor(private readonly options: HostOptions = {}) {
    this.settings = {
      VIBE_ERP_PORT: '0',
      VIBE_ERP_DATA_DIR: this.dataDir,
      VIBE_ERP_PLUGINS_DIR: this.pluginsDir,
      VIBE_ERP_ADMIN_PASSWORD: randomPassword(),
      ...options.settings,
    };
    fs.mkdirSync(this.pluginsDir);
  }

  /** Starts the process without waiting for it. */
  launch(): Command {
    const flags = this.options.referencePlugin ? ['--reference-plugin'] : [];
    return (this.command = new Command([...this.program, 'serve', ...flags], this.settings));
  }

  /** Waits until the server is ready, and logs in. */
  async start(command: Command = this.launch()): Promise<this> {
    this.command = command;
    const match = await command.waitFor(READY).catch((error: unknown) => {
      throw command.hasEnded ? new Error(`The server did not start:\n${command.output.trim()}`) : error;
    });
    this.url = match[1]!;
    const password = this.settings.VIBE_ERP_ADMIN_PASSWORD;
    if (password) this.admin ??= await this.logIn('admin', password);
    return this;
  }

  /** Stops the server and keeps its data. Resolves to the exit code or signal. */
  stop(signal: NodeJS.Signals = 'SIGTERM'): Command['ended'] {
    this.command.signal(signal);
    return this.command.ended;
  }

  /** Ends the server as a crash would. */
  kill(): Command['ended'] {
    return this.stop('SIGKILL');
  }

  /** Stops the server, and starts it again on the same data. */
  async restart(changedSettings: Variables = {}): Promise<this> {
    await this.stop();
    Object.assign(this.settings, changedSettings);
    return this.start();
  }

  /** Stops the server and deletes its folder. Call it when the tests end. */
  async dispose(): Promise<void> {
    if (this.command) await this.stop();
    await fs.promises.rm(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Runs another command of `vibe-erp` with this server's settings. */
  run(args: string[], changedSettings: Variables = {}): Promise<CommandResult> {
    const command = new Command([...VIBE_ERP, ...args], { ...this.settings, ...changedSettings });
    command.child.stdin!.end();
    return command.result();
  }

  /** A client for this user. It throws if the login is refused. */
  async logIn(username: string, password: string): Promise<Client> {
    const reply = await this.anonymous.post('auth/login', { username, password });
    if (reply.status !== 200) throw new Error(`${username} could not log in: ${reply.status} ${reply.text}`);
    return new Client(this, reply.body.accessToken);
  }

  /** A new user, logged in, who has just these permissions. Their password is the admin's. */
  async userWith(...permissions: string[]): Promise<Client> {
    const name = `user-${randomBytes(4).toString('hex')}`;
    const password = this.settings.VIBE_ERP_ADMIN_PASSWORD ?? randomPassword();
    const role = await this.admin.post('identity/roles', { code: name, permissions });
    const user = await this.admin.post('identity/users', { username: name, password, roles: [name] });
    if (user.status !== 201) throw new Error(`The user could not be made: ${role.text} ${user.text}`);
    return this.logIn(name, password);
  }

  /** The URL with which the server reaches its database. */
  get databaseUrl(): string {
    const url = this.settings.DATABASE_URL ?? findRunningPostgres(this.settings.VIBE_ERP_DATA_DIR ?? this.dataDir);
    if (!url) throw new Error('The embedded PostgreSQL runs only while the server does.');
    return url;
  }

  /** Runs a statement with `$1` parameters as the server's own role. Name a plug-in's tables with their schema. */
  sql(text: string, params?: unknown[]): Promise<Row[]> {
    return runSql(this.databaseUrl, text, params);
  }

  /** The current process's log so far. A line can arrive after its request's answer: see `waitForLog`. */
  get log(): LogLine[] {
    const completeLines = this.command.stdout.split('\n').slice(0, -1);
    return completeLines.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line));
  }

  /** The first line of the log whose message matches. It throws if none has come after 10 s. */
  async waitForLog(pattern: RegExp): Promise<LogLine> {
    for (const deadline = Date.now() + LOG_PATIENCE_MS; Date.now() < deadline; await sleep(20)) {
      const line = this.log.find(({ message }) => message.search(pattern) >= 0);
      if (line) return line;
    }
    throw new Error(`No message matched ${pattern} in:\n${this.command.output}`);
  }

  /** Replaces whatever has this name in the plug-ins directory. Nothing is built. */
  writePlugin(name: string, content: PackageContent): void {
    const target = path.join(this.pluginsDir, name);
    fs.rmSync(target, { recursive: true, force: true });
    if (typeof content === 'string' || content instanceof URL) return fs.cpSync(content, target, { recursive: true });
    for (const [file, bytes] of Object.entries(content)) {
      fs.mkdirSync(path.dirname(path.join(target, file)), { recursive: true });
      fs.writeFileSync(path.join(target, file), bytes);
    }
  }
}

function randomPassword(): string {
  return randomBytes(15).toString('base64url');
}
