import { open, type FileHandle } from 'node:fs/promises';
import { isDiskFull } from '../files/blobs/storage-errors.js';
import {
  contentTypeOf,
  describeTemplate,
  InputError,
  LimitError,
  parseJson,
  ReportError,
  toFormat,
} from '../jrxml/index.js';
import { HostLink } from './feed/host-link.js';
import type { InspectionTask, RenderedDocument, RenderJob, RenderOutcome, RenderTask } from './render-job.js';
import { compileOptionsOf, TemplateCache } from './template-cache.js';

const SPOOL_ABOVE_BYTES = 1024 * 1024;
const CANCEL_POLL_MS = 20;

const templates = new TemplateCache();

/** A compiled template outlives its render, so its functions call whichever host the thread serves at the time. */
let host: HostLink | undefined;

function functionsNamed(names: readonly string[]) {
  return Object.fromEntries(names.map((name) => [name, (...values: unknown[]) => host?.callFunction(name, values)]));
}

/** Runs in a render thread, one job at a time. */
export async function runJob(job: RenderJob): Promise<RenderOutcome> {
  const cancel = new AbortController();
  const poll = setInterval(() => Atomics.load(job.cancelled, 0) && cancel.abort(), CANCEL_POLL_MS);
  try {
    if (job.kind === 'inspect') return { result: await inspect(job) };
    host = new HostLink(job.host);
    return { result: await render(job, host, cancel.signal) };
  } catch (error) {
    if (cancel.signal.aborted) return { fault: { kind: 'cancelled', message: 'the render was cancelled' } };
    if (error instanceof ReportError) return { fault: { kind: error.kind, message: error.message } };
    // An error loses its code on the way out of the thread.
    if (isDiskFull(error)) return { fault: { kind: 'disk-full', message: "the server's disk is full" } };
    throw error;
  } finally {
    clearInterval(poll);
    host?.close();
    host = undefined;
  }
}

function inspect(job: RenderJob<InspectionTask>) {
  const options = compileOptionsOf(job, functionsNamed(job.functions));
  return describeTemplate(job.template, options, { locale: job.defaultLocale, timeZone: job.timeZone });
}

async function render(job: RenderJob<RenderTask>, link: HostLink, signal: AbortSignal): Promise<RenderedDocument> {
  const report = await templates.compile(job, functionsNamed(job.host.functions));
  const input = { ...readInput(job.inputJson), ...job.input };
  const format = toFormat(input.format ?? 'pdf');
  const warnings: string[] = [];
  let contentType = contentTypeOf(format);
  const chunks = report.stream({
    ...input,
    ...link.connections((input.rows ?? input.dataFile) != null),
    locale: input.locale ?? job.defaultLocale,
    format,
    signal,
    onWarning: ({ message }) => warnings.push(message),
    onProgress: ({ pages }) => link.progress(pages),
    onContentType: (written) => (contentType = written),
  });
  const content = await collect(chunks, job);
  return { ...content, format, contentType, warnings };
}

function readInput(json: Uint8Array | undefined): object {
  const input = json ? parseJson(json, 'input') : {};
  if (typeof input === 'object' && input !== null && !Array.isArray(input)) return input;
  throw new InputError('the input must be a JSON object, such as {"parameters": {}, "rows": []}');
}

async function collect(
  chunks: AsyncIterable<Uint8Array>,
  { maxBytes, spoolFile }: RenderTask,
): Promise<Pick<RenderedDocument, 'size' | 'bytes'>> {
  const held: Uint8Array[] = [];
  let size = 0;
  let spool: FileHandle | undefined;
  try {
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > maxBytes) throw new LimitError(`the document is larger than ${maxBytes} bytes`);
      held.push(chunk);
      if (!spoolFile || size <= SPOOL_ABOVE_BYTES) continue;
      spool ??= await open(spoolFile, 'w', 0o600);
      await spool.writeFile(Buffer.concat(held.splice(0)));
    }
    return { size, bytes: spool ? undefined : Buffer.concat(held) };
  } finally {
    await spool?.close();
  }
}
