import type { ReportDesign } from './design/report.js';
import type { SuppliedFunctions } from './expression/index.js';
import { TemplateError, type Faults } from './faults.js';
import type { FontLibrary } from './fonts/font-library.js';
import { DEFAULT_LIMITS, withLimits, type Limits } from './limits.js';
import { readDesign } from './read/read-design.js';
import { loadFonts } from './resources/font-files.js';
import { Resources, type ResourceSource } from './resources/resources.js';

/** JRXML, or a zip of it with its resources. */
export type TemplateSource = Uint8Array | string;

export interface CompileOptions {
  /** Where images, subreports, style templates, bundles, fonts and data files are looked up. A zip brings its own. */
  readonly resources?: ResourceSource;
  /** The template's path among its resources, which messages show. In a zip it picks the main template. */
  readonly name?: string;
  /** An application's helpers for expressions, by a name such as `words` or `com.acme.Amounts.words`. */
  readonly functions?: SuppliedFunctions;
  readonly limits?: Partial<Limits>;
}

/** A design with all that compiling it needs. */
export interface Template {
  readonly design: ReportDesign;
  readonly resources: Resources;
  readonly fonts: FontLibrary;
  readonly functions: SuppliedFunctions | undefined;
  readonly limits: Limits;
  readonly faults: Faults;
}

async function unpack(source: TemplateSource, options: CompileOptions, limits: Limits) {
  const isZip = typeof source !== 'string' && source[0] === 0x50 && source[1] === 0x4b;
  if (!isZip) return { source, name: options.name ?? 'template.jrxml', files: options.resources };
  return (await import('./resources/zip.js')).openZippedTemplate(source, options.name, limits);
}

export async function openTemplate(given: TemplateSource, options: CompileOptions, faults: Faults): Promise<Template> {
  if (typeof given !== 'string' && !(given instanceof Uint8Array))
    throw new TemplateError('a template is given as bytes or as a string');
  const limits = withLimits(DEFAULT_LIMITS, options.limits);
  const { source, name, files } = await unpack(given, options, limits);
  return readTemplate(
    source,
    name,
    { resources: new Resources(files, limits), functions: options.functions, limits },
    faults,
  );
}

/** Reads JRXML that lies among resources which are already open. */
export async function readTemplate(
  source: TemplateSource,
  name: string,
  { resources, functions, limits }: Pick<Template, 'resources' | 'functions' | 'limits'>,
  faults: Faults,
): Promise<Template> {
  const design = readDesign(source, { name, faults, limits });
  return { design, resources, fonts: await loadFonts(design, resources, faults), functions, limits, faults };
}
