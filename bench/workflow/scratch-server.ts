import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../../../distribution/bin/vibe-erp.js', import.meta.url));

export interface Reply<Body> {
  readonly status: number;
  readonly body: Body & { readonly message?: string };
}

/** The HTTP API as its admin, on connections that are kept alive. */
export class Api {
  private readonly agent = new http.Agent({ keepAlive: true });
  private token = '';

  constructor(private readonly url: string) {}

  async logIn(password: string): Promise<void> {
    const { body } = await this.call<{ accessToken: string }>('POST', 'auth/login', { username: 'admin', password });
    this.token = body.accessToken;
  }

  async call<Body>(method: string, route: string, body?: object): Promise<Reply<Body>> {
    const headers = { authorization: `Bearer ${this.token}`, 'content-type': 'application/json' };
    const request = http.request(`${this.url}/api/v1/${route}`, { method, headers, agent: this.agent });
    const [response] = (await once(request.end(JSON.stringify(body)), 'response')) as [http.IncomingMessage];
    return { status: response.statusCode ?? 0, body: (await json(response)) as Reply<Body>['body'] };
  }

  async upload<Body>(name: string, content: Uint8Array): Promise<Reply<Body>> {
    const body = new FormData();
    body.set('file', new Blob([content]), name);
    const headers = { authorization: `Bearer ${this.token}` };
    const response = await fetch(`${this.url}/api/v1/workflow/definitions`, { method: 'POST', headers, body });
    return { status: response.status, body: (await response.json()) as Reply<Body>['body'] };
  }
}

/** Runs `work` against the real server, on an embedded database of its own, with one plug-in made of `files`. */
export async function withServer(
  files: Readonly<Record<string, string>>,
  work: (api: Api, processId: number) => Promise<void>,
): Promise<void> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vibe-erp-workflow-'));
  const manifest = 'id: scratch\nversion: 1.0.0\napi: "^1"\n';
  for (const [name, content] of Object.entries({ ...files, 'plugin.yml': manifest })) {
    const file = path.join(folder, 'plugins/scratch', name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
  const password = randomUUID();
  const env = { PATH: process.env.PATH, VIBE_ERP_PORT: '0', VIBE_ERP_ADMIN_PASSWORD: password };
  const server = spawn(process.execPath, [COMMAND, 'serve'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  try {
    const api = new Api(await readyUrl(server.stdout));
    server.stdout.resume();
    await api.logIn(password);
    await work(api, server.pid ?? 0);
  } finally {
    server.kill();
    await ended;
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

async function readyUrl(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(output)) {
    const url = /is ready at (\S+)/.exec(line)?.[1];
    if (url) return url;
  }
  throw new Error('The server ended before it was ready.');
}
