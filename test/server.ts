import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, onTestFinished } from 'vitest';
import { findRunningPostgres } from '../platform/persistence/embedded/cluster.js';
import { Client } from './harness/client.js';
import { Command, VIBE_ERP, type Variables } from './harness/command.js';
import { createEmptyDatabase, prepareRun, runSql } from './harness/empty-database.js';

export const ADMIN_PASSWORD = 'a password for tests only';
export const READY = /vibe-erp is ready at (\S+)\n/;

export interface ServerOptions {
  /** Environment variables, over the harness's own. `undefined` unsets one; without DATABASE_URL it is embedded. */
  settings?: Variables;
  referencePlugin?: boolean;
  /** By name in the plug-ins directory: a folder or zip to copy, or a package's files by path. */
  plugins?: Record<string, string | URL | Record<string, string | Uint8Array>>;
}

/** A server for a whole test file. At the file's top: `const server = await useServer({ referencePlugin: true });` */
export async function useServer(options: ServerOptions = {}) {
  const server = await TestServer.prepare(options);
  afterAll(() => server.dispose());
  return server.start();
}

/** A server for the running test alone. */
export async function startServer(options: ServerOptions = {}) {
  const server = await TestServer.prepare(options);
  onTestFinished(() => server.dispose());
  return server.start();
}

/** The real, built `vibe-erp serve` in a child process, on a free port with folders and a database of its own. */
export class TestServer {
  readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp test '));
  readonly dataDir = path.join(this.folder, 'data');
  readonly pluginsDir = path.join(this.folder, 'plugins');
  readonly anonymous = new Client(this);
  readonly settings: Variables;
  /** The three below are replaced at each start. Clients made earlier go on working. */
  url!: string;
  command!: Command;
  admin!: Client;

  private constructor(private readonly options: ServerOptions) {
    this.settings = {
      VIBE_ERP_PORT: '0',
      VIBE_ERP_DATA_DIR: this.dataDir,
      VIBE_ERP_PLUGINS_DIR: this.pluginsDir,
      VIBE_ERP_ADMIN_PASSWORD: ADMIN_PASSWORD,
      ...options.settings,
    };
    fs.mkdirSync(this.pluginsDir);
    for (const [name, content] of Object.entries(options.plugins ?? {})) this.writePlugin(name, content);
  }

  /** A server that is not started yet. */
  static async prepare(options: ServerOptions = {}) {
    await prepareRun();
    const server = new TestServer(options);
    if (!('DATABASE_URL' in server.settings)) server.settings.DATABASE_URL = (await createEmptyDatabase()).url;
    return server;
  }

  /** Starts the process without waiting for it. */
  launch() {
    const flags = this.options.referencePlugin ? ['--reference-plugin'] : [];
    return (this.command = new Command([...VIBE_ERP, 'serve', ...flags], this.settings));
  }

  /** `admin` is logged in afterwards, unless the password is left to the server. */
  async start(command = this.launch()) {
    this.command = command;
    this.url = (await command.waitFor(READY))[1]!;
    const password = this.settings.VIBE_ERP_ADMIN_PASSWORD;
    if (password) this.admin ??= await this.logIn('admin', password);
    return this;
  }

  /** Resolves to the exit code or signal. */
  stop(signal: NodeJS.Signals = 'SIGTERM') {
    this.command.signal(signal);
    return this.command.ended;
  }

  kill() {
    return this.stop('SIGKILL');
  }

  async restart(changedSettings: Variables = {}) {
    await this.stop();
    Object.assign(this.settings, changedSettings);
    return this.start();
  }

  async dispose() {
    if (this.command) await this.stop();
    await fs.promises.rm(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Runs another command of `vibe-erp` with this server's settings. */
  run(args: string[], changedSettings: Variables = {}) {
    const command = new Command([...VIBE_ERP, ...args], { ...this.settings, ...changedSettings });
    command.child.stdin!.end();
    return command.result();
  }

  async logIn(username: string, password: string) {
    const reply = await this.anonymous.post('auth/login', { username, password });
    if (reply.status !== 200) throw new Error(`${username} could not log in: ${reply.status} ${reply.text}`);
    return new Client(this, reply.body.accessToken);
  }

  /** A new user, logged in, who has just these permissions. */
  async userWith(...permissions: string[]) {
    const name = `user-${randomBytes(4).toString('hex')}`;
    const role = await this.admin.post('identity/roles', { code: name, permissions });
    const user = await this.admin.post('identity/users', { username: name, password: ADMIN_PASSWORD, roles: [name] });
    if (user.status !== 201) throw new Error(`The user could not be made: ${role.text} ${user.text}`);
    return this.logIn(name, ADMIN_PASSWORD);
  }

  get databaseUrl() {
    return this.settings.DATABASE_URL ?? findRunningPostgres(this.dataDir)!;
  }

  /** Runs a statement as the server's own role, and returns the rows. */
  sql(text: string, params?: unknown[]) {
    return runSql(this.databaseUrl, text, params);
  }

  /** The current process's log lines so far, parsed. To wait for one, use `command.waitFor(pattern)`. */
  get log() {
    const completeLines = this.command.stdout.split('\n').slice(0, -1);
    return completeLines.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line));
  }

  /** Replaces whatever has this name in the plug-ins directory. */
  writePlugin(name: string, content: NonNullable<ServerOptions['plugins']>[string]) {
    const target = path.join(this.pluginsDir, name);
    fs.rmSync(target, { recursive: true, force: true });
    if (typeof content === 'string' || content instanceof URL) return fs.cpSync(content, target, { recursive: true });
    for (const [file, bytes] of Object.entries(content)) {
      fs.mkdirSync(path.dirname(path.join(target, file)), { recursive: true });
      fs.writeFileSync(path.join(target, file), bytes);
    }
  }
}
