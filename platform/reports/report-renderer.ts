import { Injectable, type OnModuleInit } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { mkdir, open, rm } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { ReportRenderError, type Reports, type ReportTemplate } from '../../api/v1/index.js';
import { findCall } from '../context/call-context.js';
import type { TemplateDescription } from '../jrxml/index.js';
import { Log } from '../logging/log.js';
import { Settings } from '../settings/settings.js';
import { isFeedingRender, RenderHost } from './feed/render-host.js';
import { ReportConnections } from './feed/report-connections.js';
import { ReportFeeds, type Feed } from './feed/report-feeds.js';
import type { ReportPlugin } from './feed/report-plugins.js';
import { RenderFailure } from './render-failure.js';
import type { RenderedDocument, RenderRequest, RenderTask, TemplateRequest } from './render-job.js';
import { RenderPool } from './render-pool.js';
import { sharePackage, type TemplatePackage } from './template-package.js';

const MAX_DOCUMENT_BYTES = 2 * 1024 ** 3;
const MAX_DOCUMENT_BYTES_IN_MEMORY = 64 * 1024 ** 2;
const MAX_WARNINGS_LOGGED = 20;

export interface OpenedDocument extends Omit<RenderedDocument, 'bytes'> {
  /** Read a stream to its end, or destroy it. */
  readonly content: Uint8Array | Readable;
}

type Destination = Pick<RenderTask, 'maxBytes' | 'spoolFile'>;

/** The server's one door to the report engine. */
@Injectable()
export class ReportRenderer implements OnModuleInit {
  private readonly spoolFolder: string;

  constructor(
    private readonly pool: RenderPool,
    private readonly feeds: ReportFeeds,
    private readonly connections: ReportConnections,
    private readonly log: Log,
    settings: Settings,
  ) {
    this.spoolFolder = path.join(settings.dataDir, 'spool');
  }

  async onModuleInit(): Promise<void> {
    await rm(this.spoolFolder, { recursive: true, force: true });
    await mkdir(this.spoolFolder, { recursive: true, mode: 0o700 });
  }

  /**
   * A long document streams to disk as it is filled, and is read from there. So memory stays flat, a fault on its last
   * page is still an error and not a cut-off download, and a slow reader holds no render thread.
   */
  async open(request: RenderRequest): Promise<OpenedDocument> {
    const spoolFile = path.join(this.spoolFolder, randomUUID());
    try {
      const { bytes, ...document } = await this.render(request, this.feeds.open(request), {
        spoolFile,
        maxBytes: MAX_DOCUMENT_BYTES,
      });
      return { ...document, content: bytes ?? (await open(spoolFile)).createReadStream() };
    } finally {
      // An open file stays readable without its name.
      await rm(spoolFile, { force: true });
    }
  }

  /** Checks a template and lists what it declares, in a render thread. `access` settles which functions it may call. */
  async inspect(
    request: TemplateRequest & Pick<RenderRequest, 'access'> & { timeZone?: string },
  ): Promise<TemplateDescription> {
    const { template, name, package: files, defaultLocale, timeZone } = request;
    const functions = [...this.feeds.open(request).functions.keys()];
    const task = { kind: 'inspect', template, name, package: files, defaultLocale, timeZone, functions } as const;
    return this.pool.run(task, { signal: findCall()?.signal });
  }

  /** The `reports` of a plug-in, whose templates and their resources are among `files`. */
  forPackage(files: ReadonlyMap<string, Uint8Array>, plugin?: ReportPlugin): Pick<Reports, 'render' | 'renderPdf'> {
    let shared: TemplatePackage | undefined;
    const render: Reports['render'] = async (template, input) =>
      this.renderToBytes({ ...locate(template, files), package: (shared ??= sharePackage(files)), input }, plugin);
    return { render, renderPdf: (template, parameters, rows) => render(template, { parameters, rows, format: 'pdf' }) };
  }

  private async renderToBytes(request: RenderRequest, plugin: ReportPlugin | undefined): Promise<Uint8Array> {
    try {
      const { bytes, warnings } = await this.render(
        { ...request, defaultLocale: findCall()?.locale },
        this.feeds.open({ foreignQueries: 'skip' }, plugin),
        { maxBytes: MAX_DOCUMENT_BYTES_IN_MEMORY },
      );
      if (warnings.length > 0)
        this.log.warn('A report has warnings', { warnings: warnings.slice(0, MAX_WARNINGS_LOGGED) });
      return bytes!;
    } catch (error) {
      throw error instanceof RenderFailure ? new ReportRenderError(error.message) : error;
    }
  }

  /**
   * Most renders need no connection, and only the fill finds out. As a connection is never awaited with a thread in
   * hand, a render that turns out to need one gives its thread back, and starts again once it has one.
   */
  private async render(request: RenderRequest, feed: Feed, destination: Destination): Promise<RenderedDocument> {
    // With every thread waiting for such a call, none would be left to serve it.
    if (isFeedingRender()) throw new RenderFailure('fill', "a report's data source or function cannot render a report");
    const signal = request.signal ?? findCall()?.signal;
    const attempt = () => this.attempt({ ...request, signal }, feed, destination);
    return (await attempt()) ?? (await this.connections.hold(feed.plugin, signal, attempt))!;
  }

  /** Gives nothing if the render needs a connection that the caller does not hold. */
  private async attempt(request: RenderRequest, feed: Feed, destination: Destination) {
    const { template, name, package: files, inputJson, input, defaultLocale } = request;
    const host = new RenderHost(feed, request.onProgress);
    const task = { template, name, package: files, inputJson, input, defaultLocale, host: host.line, ...destination };
    const [outcome] = await Promise.allSettled([this.pool.run({ kind: 'render', ...task }, request)]);
    const { failure, lacksConnection } = host;
    await host.close();
    if (lacksConnection) return undefined;
    if (failure) throw failure.error;
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  }
}

/** Bytes that were read from the package get their path back: messages show it, and it anchors relative names. */
function locate(
  template: ReportTemplate,
  files: ReadonlyMap<string, Uint8Array>,
): Pick<RenderRequest, 'template' | 'name'> {
  if (typeof template !== 'string') {
    const isSame = (bytes: Uint8Array) => bytes.length === template.length && Buffer.compare(bytes, template) === 0;
    return { template, name: [...files].find(([, bytes]) => isSame(bytes))?.[0] };
  }
  // Text is already decoded, whatever encoding it declares. The byte-order mark overrules the declaration.
  if (template.includes('<')) return { template: Buffer.from(template.replace(/^\ufeff?/, '\ufeff')) };
  const name = path.posix.join('/', template).slice(1);
  const bytes = files.get(name);
  if (bytes) return { template: bytes, name };
  throw new ReportRenderError(`failed to compile JRXML template: the package holds no file '${name.slice(0, 200)}'`);
}
