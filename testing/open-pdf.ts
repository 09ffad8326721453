// Apart from pdf-text.ts, so that PDF.js's types, which need a browser's, stay out of ours.

/** Opens a PDF in PDF.js, a reader that shares no code with our writer. It refuses content that it cannot parse. */
export async function openPdf(bytes: Uint8Array) {
  const { getDocumentProxy } = await import('unpdf');
  return getDocumentProxy(new Uint8Array(bytes), { stopAtErrors: true, verbosity: 0 });
}
