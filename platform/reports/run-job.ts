import { open, type FileHandle } from 'node:fs/promises';
import { contentTypeOf, InputError, LimitError, parseJson, ReportError, toFormat } from '../jrxml/index.js';
import type { RenderedDocument, RenderJob, RenderOutcome } from './render-job.js';
import { TemplateCache } from './template-cache.js';

const SPOOL_ABOVE_BYTES = 1024 * 1024;
const CANCEL_POLL_MS = 20;

const templates = new TemplateCache();

/** Runs in a render thread, one job at a time. */
export async function runJob(job: RenderJob): Promise<RenderOutcome> {
  const cancel = new AbortController();
  const poll = setInterval(() => Atomics.load(job.cancelled, 0) && cancel.abort(), CANCEL_POLL_MS);
  try {
    return { document: await render(job, cancel.signal) };
  } catch (error) {
    if (cancel.signal.aborted) return { fault: { kind: 'cancelled', message: 'the render was cancelled' } };
    if (error instanceof ReportError) return { fault: { kind: error.kind, message: error.message } };
    throw error;
  } finally {
    clearInterval(poll);
  }
}

async function render(job: RenderJob, signal: AbortSignal): Promise<RenderedDocument> {
  const report = await templates.compile(job);
  const input = { ...readInput(job.inputJson), ...job.input };
  const format = toFormat(input.format ?? 'pdf');
  const warnings: string[] = [];
  const chunks = report.stream({
    ...input,
    locale: input.locale ?? job.defaultLocale,
    format,
    signal,
    onWarning: ({ message }) => warnings.push(message),
    onProgress: undefined,
  });
  return { ...(await collect(chunks, job)), format, contentType: contentTypeOf(format), warnings };
}

function readInput(json: Uint8Array | undefined): object {
  const input = json ? parseJson(json, 'input') : {};
  if (typeof input === 'object' && input !== null && !Array.isArray(input)) return input;
  throw new InputError('the input must be a JSON object, such as {"parameters": {}, "rows": []}');
}

async function collect(
  chunks: AsyncIterable<Uint8Array>,
  { maxBytes, spoolFile }: RenderJob,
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
      spool ??= await open(spoolFile, 'wx', 0o600);
      await spool.writeFile(Buffer.concat(held.splice(0)));
    }
    return { size, bytes: spool ? undefined : Buffer.concat(held) };
  } finally {
    await spool?.close();
  }
}
