import type { ReportPlan } from '../compile/compile-report.js';
import { RenderData } from '../data/render-data.js';
import type { RenderInput } from '../data/render-input.js';
import { toInputValue } from '../data/sql/input-values.js';
import type { Parameter } from '../design/dataset.js';
import { Faults, ReportError } from '../faults.js';
import { openDatasetWith, type Arguments } from '../fill/dataset/open-dataset.js';
import { Render } from '../fill/render.js';
import type { CompileOptions, Template, TemplateSource } from '../template.js';
import { examine, type Finding } from './check-template.js';

export interface ParameterDescription {
  readonly name: string;
  readonly className: string;
  /** The class of a collection's items. */
  readonly nestedClassName?: string;
  readonly description?: string;
  readonly isForPrompting: boolean;
  /** As written. */
  readonly defaultExpression?: string;
  /** What that gives now, as a render input would spell it. Absent if it is null, fails or has no such spelling. */
  readonly defaultValue?: unknown;
  readonly properties: Readonly<Record<string, string>>;
}

export interface TemplateDescription {
  readonly findings: readonly Finding[];
  /** Absent if the template cannot be read at all. */
  readonly report?: {
    readonly name: string;
    readonly properties: Readonly<Record<string, string>>;
    readonly parameters: readonly ParameterDescription[];
  };
}

type Regional = Pick<RenderInput, 'locale' | 'timeZone'>;

/** What `check` finds, and what a form for the template's parameters needs. */
export async function describeTemplate(
  source: TemplateSource,
  options: CompileOptions = {},
  regional: Regional = {},
): Promise<TemplateDescription> {
  const { findings, template, plan } = await examine(source, options);
  if (!template) return { findings };
  const { name, properties, mainDataset } = template.design;
  const defaults = plan && (await evaluateDefaults(template, plan, regional));
  const parameters = mainDataset.parameters.map((parameter) => describe(parameter, defaults?.(parameter.name)));
  return { findings, report: { name, properties: Object.fromEntries(properties), parameters } };
}

function describe(parameter: Parameter, defaultValue: unknown): ParameterDescription {
  const { name, className, nestedClassName, description, isForPrompting } = parameter;
  return {
    name,
    className,
    nestedClassName,
    description,
    isForPrompting,
    defaultExpression: parameter.defaultValue?.text,
    defaultValue: defaultValue ?? undefined,
    properties: Object.fromEntries(parameter.properties),
  };
}

/** Opens the main dataset with no rows. A default that fails leaves those before it known. */
async function evaluateDefaults({ design, resources, limits }: Template, plan: ReportPlan, regional: Regional) {
  const faults = new Faults();
  const data = await RenderData.prepare(regional, design.mainDataset, { resources, faults, limits });
  const render = new Render(plan.library, { data, faults, limits });
  const values: Arguments = new Map();
  try {
    for (const pause of openDatasetWith(plan.dataset, values, render, () => undefined)) await Promise.resolve(pause);
  } catch (error) {
    if (!(error instanceof ReportError)) throw error;
  }
  return (name: string) => toInputValue(values.get(name) ?? null, data.timeZone);
}
