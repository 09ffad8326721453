import type { RenderInput, ReportError } from '../jrxml/index.js';
import type { DataAccess } from './data-access.js';
import type { TemplatePackage } from './template-package.js';

/** What to render. */
export interface RenderRequest {
  /** JRXML, or a zip of it with its resources. */
  readonly template: Uint8Array;
  /** The template's path in its package or zip. */
  readonly name?: string;
  readonly package?: TemplatePackage;
  /** A render input as JSON text. It is parsed in the render thread, which keeps its decimals exact. */
  readonly inputJson?: Uint8Array;
  /** Overrides `inputJson`, key by key. */
  readonly input?: RenderInput & { readonly format?: string };
  /** The locale, unless the input names one. */
  readonly defaultLocale?: string;
  /** Without it no SQL is run. */
  readonly access?: DataAccess;
  /** Cancels the render, which then rejects with the signal's reason. The current call's signal if left out. */
  readonly signal?: AbortSignal;
  /** Called a few times a second while pages are filled. */
  readonly onProgress?: (progress: { readonly pages: number }) => void;
  /** For a queued run, in place of the installation's limits. */
  readonly limits?: { readonly timeMs?: number; readonly queryTimeMs?: number; readonly pages?: number };
}

/** A request as its thread gets it. */
export interface RenderJob extends Omit<RenderRequest, 'limits'> {
  readonly limits: { readonly timeMs: number; readonly pages: number };
  readonly maxBytes: number;
  /** Where a long document goes. Without it, the document stays in memory. */
  readonly spoolFile?: string;
  /** Shared with the main thread, which sets it to 1 to cancel. */
  readonly cancelled: Int32Array;
}

export interface RenderedDocument {
  readonly format: string;
  readonly contentType: string;
  readonly size: number;
  /** Absent if the document is in the job's `spoolFile`. */
  readonly bytes?: Uint8Array;
  readonly warnings: readonly string[];
}

/** Errors lose their class between threads, so the expected ones travel as data. */
export type RenderOutcome =
  | { readonly document: RenderedDocument }
  | { readonly fault: { readonly kind: ReportError['kind'] | 'cancelled'; readonly message: string } };
