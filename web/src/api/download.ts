import { requestResponse, type RequestOptions } from './client.js';

const BLOB_LIFETIME_MS = 10 * 60_000;

interface FileRequest extends RequestOptions {
  readonly method?: string;
}

/** A link cannot carry the token, so files are fetched. It has the name that the server gave it. */
export async function fetchFile(path: string, { method = 'GET', ...options }: FileRequest = {}): Promise<File> {
  const response = await requestResponse(method, path, options);
  const blob = await response.blob();
  return new File([blob], filenameOf(response.headers.get('Content-Disposition') ?? ''), { type: blob.type });
}

export async function download(path: string, options?: FileRequest): Promise<void> {
  saveFile(await fetchFile(path, options));
}

function saveFile(file: File): void {
  const link = document.createElement('a');
  link.href = temporaryUrl(new Blob([file], { type: 'application/octet-stream' }));
  link.download = file.name;
  link.click();
}

/** Shows the PDF in a new tab, or saves it if the browser allows none. */
export async function openPdf(path: string, options?: FileRequest): Promise<void> {
  // Opened before the wait, while the click still counts.
  const tab = window.open();
  try {
    const file = await fetchFile(path, options);
    if (!tab) return saveFile(file);
    // The type is forced, since a blob of HTML would be shown in the app's own origin.
    tab.location.href = temporaryUrl(new Blob([file], { type: 'application/pdf' }));
  } catch (error) {
    tab?.close();
    throw error;
  }
}

function temporaryUrl(blob: Blob): string {
  const url = URL.createObjectURL(blob);
  setTimeout(() => URL.revokeObjectURL(url), BLOB_LIFETIME_MS);
  return url;
}

function filenameOf(disposition: string): string {
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  return encoded ? decodeURIComponent(encoded) : (/filename="([^"]*)"/.exec(disposition)?.[1] ?? 'download');
}
