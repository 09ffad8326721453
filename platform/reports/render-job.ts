import type { ExportOptions, RenderInput, ReportError, TemplateDescription } from '../jrxml/index.js';
import type { DataAccess } from './data-access.js';
import type { HostLine } from './feed/host-protocol.js';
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
  readonly input?: RenderInput & ExportOptions & { readonly format?: string };
  /** The locale, unless the input names one. */
  readonly defaultLocale?: string;
  /** Without it no SQL is run. */
  readonly access?: DataAccess;
  /** `skip` renders a template that was written for another database as if there were none. `fail` if left out. */
  readonly foreignQueries?: 'skip' | 'fail';
  /** Cancels the render, which then rejects with the signal's reason. The current call's signal if left out. */
  readonly signal?: AbortSignal;
  /** Called a few times a second while pages are filled. */
  readonly onProgress?: (progress: { readonly pages: number }) => void;
  /** For a queued run, in place of the installation's limits. */
  readonly limits?: { readonly timeMs?: number; readonly queryTimeMs?: number; readonly pages?: number };
}

export type TemplateRequest = Pick<RenderRequest, 'template' | 'name' | 'package' | 'defaultLocale'>;

/** What the pool adds to every task of a thread. */
export interface TaskControls {
  readonly limits: { readonly timeMs: number; readonly pages: number };
  /** Shared with the main thread, which sets it to 1 to cancel. */
  readonly cancelled: Int32Array;
}

export interface RenderTask extends TemplateRequest, Pick<RenderRequest, 'inputJson' | 'input'> {
  readonly kind: 'render';
  readonly host: HostLine;
  readonly maxBytes: number;
  /** Where a long document goes. Without it, the document stays in memory. */
  readonly spoolFile?: string;
}

export interface InspectionTask extends TemplateRequest {
  readonly kind: 'inspect';
  readonly timeZone?: string;
  /** The names of the functions that a render would have. */
  readonly functions: readonly string[];
}

export type Task = RenderTask | InspectionTask;
export type ResultOf<Given extends Task> = Given extends RenderTask ? RenderedDocument : TemplateDescription;

/** A task as its thread gets it. */
export type RenderJob<Given extends Task = Task> = Given & TaskControls;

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
  | { readonly result: ResultOf<Task> }
  | { readonly fault: { readonly kind: ReportError['kind'] | 'cancelled' | 'disk-full'; readonly message: string } };
