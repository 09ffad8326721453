import { Injectable } from '@nestjs/common';
import { message, type FieldProblemInput } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import type { Finding, TemplateDescription } from '../../../platform/jrxml/index.js';
import { MetadataRegistry } from '../../../platform/metadata/metadata-registry.js';
import { ENTITIES, PERMISSIONS } from '../../../platform/metadata/sections.js';
import { ReportRenderer } from '../../../platform/reports/report-renderer.js';
import { sharePackage } from '../../../platform/reports/template-package.js';
import { outsideSourceOf, pluginIdIn } from '../library/data-source-names.js';
import type { Entry } from '../library/entry.js';
import { Library } from '../library/library.js';
import { isTemplate } from '../library/main-template.js';
import { StoredEntries } from '../library/stored-entries.js';
import { findRuleProblems, promptsOf } from '../parameters/prompts.js';
import { dayIn } from '../parameters/relative-dates.js';
import { refusingFailures } from '../running/refusing-failures.js';
import { OutsideSources } from '../sources/outside-sources.js';
import type { TemplateFinding } from './editing-shapes.js';
import { checkSize } from './report-size.js';

const MAX_FINDINGS = 1000;

/** Checks a version before it is stored. */
@Injectable()
export class Inspector {
  constructor(
    private readonly library: Library,
    private readonly registry: MetadataRegistry,
    private readonly renderer: ReportRenderer,
    private readonly sources: OutsideSources,
    private readonly stored: StoredEntries,
  ) {}

  /** Resolves to the warnings. @throws ValidationError, which lists each error with its file and line. */
  async approve(entry: Entry): Promise<TemplateFinding[]> {
    refuse(await this.findUnknownNames(entry));
    const descriptions = await this.inspect(entry);
    const findings = findingsIn(descriptions);
    const errors = findings.filter(({ severity }) => severity === 'error');
    refuse(
      errors.map(({ file, line, reason }) => ({
        field: [file ?? 'file', line ?? []].flat().join(':'),
        message: reason,
      })),
    );

    const { template = '', parameters: rules = [] } = entry.definition;
    const prompts = promptsOf(descriptions.get(template)?.report?.parameters ?? [], rules);
    refuse(findRuleProblems(rules, prompts, { timeZone: 'UTC', today: dayIn('UTC', new Date()) }));
    return findings;
  }

  async findings(entry: Entry): Promise<TemplateFinding[]> {
    return findingsIn(await this.inspect(entry));
  }

  /** Each of its own templates by itself, since a subreport is otherwise compiled only when a run reaches it. */
  private async inspect(entry: Entry): Promise<Map<string, TemplateDescription>> {
    const contents = await this.stored.read(await this.library.filesOf(entry));
    const templates = [...entry.files.keys()].filter((name) => isTemplate(name) || name === entry.definition.template);
    checkSize(contents);
    const shared = sharePackage(contents);
    // Tells the check which of a plug-in's functions there are. It runs no query.
    const pluginId = pluginIdIn(entry.definition.dataSource);
    const access = pluginId === undefined ? undefined : ({ kind: 'plugin', pluginId } as const);
    const descriptions = new Map<string, TemplateDescription>();
    for (const name of templates) {
      const inspection = this.renderer.inspect({ template: contents.get(name)!, name, package: shared, access });
      descriptions.set(name, await refusingFailures(inspection));
    }
    return descriptions;
  }

  private async findUnknownNames({ definition, files }: Entry): Promise<FieldProblemInput[]> {
    const { template, dataFile, entity, permission, uses = [] } = definition;
    // Their files become readable through this report, so its author must be able to read them.
    for (const path of uses) await this.library.get(path);
    const outside = outsideSourceOf(definition);
    if (outside) await this.sources.requireRole(outside);
    const sources = await this.sources.rolesByCode();
    const names: [field: string, name: string | undefined, isKnown: (name: string) => unknown][] = [
      ['template', template, (name) => files.has(name)],
      ['dataFile', dataFile, (name) => files.has(name)],
      ['entity', entity, (name) => this.registry.find(ENTITIES, name)],
      ['permission', permission, (name) => this.registry.find(PERMISSIONS, name)],
      ['dataSource', outside, (name) => sources.has(name)],
    ];
    return names
      .filter(([, name, isKnown]) => name !== undefined && !isKnown(name))
      .map(([field, name]) => ({ field, message: message('reports.name.unknown', { name }) }));
  }
}

function refuse(problems: readonly FieldProblemInput[]): void {
  if (problems.length > 0) throw invalidFields(problems);
}

function findingsIn(descriptions: ReadonlyMap<string, TemplateDescription>): TemplateFinding[] {
  const all = [...descriptions.values()].flatMap(({ findings }) => findings);
  const distinct = [...new Map(all.map((finding) => [finding.message, finding])).values()];
  // Errors first, so that none is cut off.
  return distinct
    .sort((left, right) => left.severity.localeCompare(right.severity))
    .slice(0, MAX_FINDINGS)
    .map(describe);
}

function describe({ severity, place, reason, message }: Finding): TemplateFinding {
  return {
    severity,
    file: place.file ?? null,
    line: place.line ?? null,
    column: place.column ?? null,
    reason,
    message,
  };
}
