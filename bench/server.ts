import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { descendantsOf, processorMs, VIBE_ERP } from './processes.js';

const PASSWORD = 'a password for the benchmark';
const READY = /vibe-erp is ready at (\S+)\n/;

export interface Payload {
  readonly contentType: string;
  readonly bytes: Uint8Array | string;
}

export const json = (value: object): Payload => ({ contentType: 'application/json', bytes: JSON.stringify(value) });

export async function multipart(
  files: Readonly<Record<string, readonly [name: string, Uint8Array | string]>>,
): Promise<Payload> {
  const form = new FormData();
  for (const [field, [name, content]] of Object.entries(files)) form.set(field, new Blob([content]), name);
  const encoded = new Response(form);
  return { contentType: encoded.headers.get('content-type')!, bytes: new Uint8Array(await encoded.arrayBuffer()) };
}

export interface Reply<Body> {
  readonly status: number;
  readonly body: Body & { readonly message?: string };
}

/** The real `vibe-erp serve` with its defaults, the embedded PostgreSQL and the printing shop. */
export class Server {
  // Not fetch, whose own work would take a good part of the cores from the server.
  private readonly agent = new http.Agent({ keepAlive: true });
  private headers: Record<string, string> = {};

  private constructor(
    private readonly child: ChildProcess,
    private readonly url: string,
    readonly startMs: number,
  ) {}

  /** Runs `work` as the administrator. The database in `folder` is made at the first start, and kept. */
  static async during<Result>(folder: string, work: (server: Server) => Promise<Result> | Result): Promise<Result> {
    const server = await Server.start(folder);
    try {
      const login = json({ username: 'admin', password: PASSWORD });
      const { accessToken } = JSON.parse(String(await server.send('auth/login', login))) as { accessToken: string };
      server.headers = { authorization: `Bearer ${accessToken}` };
      return await work(server);
    } finally {
      await server.stop();
    }
  }

  private static start(folder: string): Promise<Server> {
    const start = performance.now();
    const [program, ...args] = [...VIBE_ERP, 'serve', '--reference-plugin'];
    const env = {
      ...process.env,
      DATABASE_URL: undefined,
      VIBE_ERP_PORT: '0',
      VIBE_ERP_DATA_DIR: path.join(folder, 'data'),
      VIBE_ERP_PLUGINS_DIR: path.join(folder, 'plugins'),
      VIBE_ERP_ADMIN_PASSWORD: PASSWORD,
    };
    const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
    return new Promise((resolve, reject) => {
      let output = '';
      child.once('exit', () => reject(new Error(`The server did not start:\n${output}`)));
      child.stdout.on('data', function watch(chunk) {
        const url = READY.exec((output += chunk))?.[1];
        if (!url) return;
        child.stdout.off('data', watch).resume();
        resolve(new Server(child, url, performance.now() - start));
      });
    });
  }

  get pid(): number {
    return this.child.pid!;
  }

  /** A POST if there is a payload, else a GET. Throws unless it succeeds. */
  async send(route: string, payload?: Payload): Promise<Buffer> {
    const { status, body } = await this.request(route, payload);
    if (status >= 300) throw new Error(`${route} answered ${status}: ${body}`);
    return body;
  }

  /** The same for a route that answers with JSON, whether it succeeds or not. */
  async call<Body>(route: string, payload?: Payload): Promise<Reply<Body>> {
    const { status, body } = await this.request(route, payload);
    return { status, body: JSON.parse(String(body)) as Reply<Body>['body'] };
  }

  private async request(route: string, payload: Payload | undefined): Promise<{ status: number; body: Buffer }> {
    const request = http.request(new URL(`/api/v1/${route}`, this.url), {
      agent: this.agent,
      method: payload ? 'POST' : 'GET',
      headers: { ...this.headers, ...(payload && { 'content-type': payload.contentType }) },
    });
    const [response] = (await once(request.end(payload?.bytes), 'response')) as [http.IncomingMessage];
    return { status: response.statusCode!, body: await buffer(response) };
  }

  /** Processor time so far, in milliseconds. */
  usage(): { mainThread: number; otherThreads: number; postgres: number } {
    const mainThread = processorMs(`${this.pid}/task/${this.pid}`);
    const postgres = descendantsOf(this.pid).reduce((sum, pid) => sum + processorMs(pid), 0);
    return { mainThread, otherThreads: processorMs(this.pid) - mainThread, postgres };
  }

  private async stop(): Promise<void> {
    this.agent.destroy();
    if (this.child.kill()) await once(this.child, 'exit');
  }
}
