// The legacy build is the one that runs in browsers of more than a few months' age.
import {
  getDocument,
  GlobalWorkerOptions,
  PDFWorker,
  TextLayer,
  type PDFPageProxy,
} from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import classes from './pdf.module.css';

/** Safari draws nothing on a larger canvas. */
const MAX_CANVAS_PIXELS = 4096 * 4096;

GlobalWorkerOptions.workerSrc = workerUrl;

/** Shared, since an editor reads a new document every few keys. */
const worker = new PDFWorker();

export async function readPdf(file: Blob) {
  // The Content-Security-Policy allows neither code from text nor WebAssembly.
  const options = { worker, isEvalSupported: false, useWasm: false };
  const document = await getDocument({ ...options, data: await file.arrayBuffer() }).promise;
  const { width, height } = (await document.getPage(1)).getViewport({ scale: 1 });
  return { document, firstPage: { width, height } };
}

export type Pdf = Awaited<ReturnType<typeof readPdf>>;

/** The picture and the text of a page. They are drawn out of sight, so that they replace older ones with no flicker. */
export async function drawPage(page: PDFPageProxy, scale: number, signal: AbortSignal): Promise<HTMLElement[]> {
  signal.throwIfAborted();
  const shown = page.getViewport({ scale });
  const density = Math.min(devicePixelRatio, Math.sqrt(MAX_CANVAS_PIXELS / (shown.width * shown.height)));
  const viewport = page.getViewport({ scale: scale * density });
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(viewport.width);
  canvas.height = Math.ceil(viewport.height);
  const drawing = page.render({ canvas, viewport });
  signal.addEventListener('abort', () => drawing.cancel());
  await drawing.promise;

  const container = document.createElement('div');
  container.className = classes.text ?? '';
  container.style.setProperty('--total-scale-factor', String(scale));
  await new TextLayer({ container, viewport: shown, textContentSource: await page.getTextContent() }).render();
  signal.throwIfAborted();
  return [canvas, container];
}
