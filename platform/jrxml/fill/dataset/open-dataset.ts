import type { DatasetPlan } from '../../compile/compile-dataset.js';
import type { Moment } from '../../compile/expression-scope.js';
import { DataSource } from '../../data/data-source.js';
import type { Dataset, HasProperties } from '../../design/index.js';
import { FillError } from '../../faults.js';
import {
  CLASS_LOADER,
  FORMAT_FACTORY,
  JavaLocale,
  ResourceBundle,
  TimeZone,
  toText,
  type Environment,
  type TemplateFiles,
  type Value,
} from '../../java/index.js';
import { loadAllBundles, loadBundle } from '../../resources/bundle.js';
import { missingResource } from '../../resources/resources.js';
import type { Render } from '../render.js';
import { wait, type Task } from '../task.js';
import { DatasetCursor, NO_ROWS, type Rows } from './dataset-cursor.js';
import { sortRows } from './sort-rows.js';

/** The values of parameters by name. Expressions know it as `REPORT_PARAMETERS_MAP`. */
export type Arguments = Map<Value, Value>;

/** Finds the rows of a dataset whose parameters are known. */
export type SourceOpener = (
  dataset: Dataset,
  parameter: (name: string) => Value,
) => DataSource | Promise<DataSource> | undefined;

/** Opens a subreport's or subdataset's rows: the data source it was given, or else its query. */
export function openDataset(plan: DatasetPlan, values: Arguments, render: Render): Task<DatasetCursor> {
  return openDatasetWith(plan, values, render, (dataset, parameter) => {
    const given = parameter('REPORT_DATA_SOURCE');
    return render.data.toDataSource(given, dataset) ?? render.data.openQuery(dataset, parameter);
  });
}

export function* openDatasetWith(
  plan: DatasetPlan,
  values: Arguments,
  render: Render,
  openSource: SourceOpener,
): Task<DatasetCursor> {
  const passed = [...values];
  let moment = evaluateParameters(plan, values, yield* createEnvironment(plan, values, render));
  const design = withEvaluatedProperties(plan, moment);
  const given = values.get('REPORT_DATA_SOURCE');
  const source = yield* wait(openSource(design, (name) => values.get(name) ?? null));
  const provided = source && render.data.parametersWith(source);
  if (provided) {
    // Defaults are evaluated again, since they may build on what a named data source gives.
    values.clear();
    for (const [name, value] of [...passed, ...provided]) values.set(name, value);
    moment = evaluateParameters(plan, values, yield* createEnvironment(plan, values, render));
  }
  const { parameters, environment } = moment;
  if (!source) return new DatasetCursor(plan, NO_ROWS, parameters, environment, render);

  const cursorOver = (rows: DataSource, close: () => void) => {
    values.set('REPORT_DATA_SOURCE', rows);
    parameters[plan.scope.indexOf('parameter', 'REPORT_DATA_SOURCE')!] = rows;
    return new DatasetCursor(plan, rowsOf(rows, design, render, close), parameters, environment, render);
  };
  // A data source that was handed in is its owner's to close: it may be read again.
  const cursor = cursorOver(source, given instanceof DataSource ? leaveOpen : render.closeAtEnd(source));
  return plan.sortKeys.length === 0 ? cursor : cursorOver(yield* sortRows(cursor, render.limits), leaveOpen);
}

function leaveOpen(): void {}

function rowsOf(source: DataSource, { fields }: Dataset, render: Render, close: () => void): Rows {
  const readers = fields.map((field) => source.fieldReader(field, render.data));
  return {
    next: () => source.next(),
    read(values) {
      for (let index = 0; index < readers.length; index++) values[index] = readers[index]!();
    },
    close,
  };
}

/** Defaults are evaluated in order, so each sees those before it. */
function evaluateParameters(plan: DatasetPlan, values: Arguments, environment: Environment): Moment {
  values.set('REPORT_PARAMETERS_MAP', values);
  values.set('REPORT_CLASS_LOADER', CLASS_LOADER).set('REPORT_FORMAT_FACTORY', FORMAT_FACTORY);
  const { parameter: declared, field, variable } = plan.scope.names;
  const parameters = declared.map(({ name }) => values.get(name) ?? null);
  const moment = { parameters, fields: field.map(() => null), variables: variable.map(() => null), environment };
  plan.defaults.forEach((formula, index) => {
    if (!formula || parameters[index] !== null) return;
    const value = formula(moment);
    parameters[index] = value;
    if (value !== null) values.set(declared[index]!.name, value);
  });
  return moment;
}

/** Where the rows come from, and where a field is in them, may be given by property expressions. */
function withEvaluatedProperties({ design, scope }: DatasetPlan, moment: Moment): Dataset {
  const evaluate = <Owner extends HasProperties>(owner: Owner): Owner => {
    if (owner.propertyExpressions.length === 0) return owner;
    const properties = new Map(owner.properties);
    for (const { name, expression } of owner.propertyExpressions) {
      const value = scope.compile(expression)(moment);
      if (value !== null) properties.set(name, toText(value, moment.environment));
    }
    return { ...owner, properties };
  };
  const isComputed = design.fields.some((field) => field.propertyExpressions.length > 0);
  return evaluate(isComputed ? { ...design, fields: design.fields.map(evaluate) } : design);
}

function* createEnvironment(plan: DatasetPlan, values: Arguments, render: Render): Task<Environment> {
  const dataset = plan.design;
  const givenLocale = values.get('REPORT_LOCALE');
  const givenZone = values.get('REPORT_TIME_ZONE');
  const locale = givenLocale instanceof JavaLocale ? givenLocale : render.data.locale;
  const timeZone = givenZone instanceof TimeZone ? givenZone : render.data.timeZone;
  values.set('REPORT_LOCALE', locale).set('REPORT_TIME_ZONE', timeZone);

  const givenBundle = values.get('REPORT_RESOURCE_BUNDLE');
  const bundle = givenBundle instanceof ResourceBundle ? givenBundle : yield* findBundle(dataset, locale, render);
  values.set('REPORT_RESOURCE_BUNDLE', bundle ?? null);
  return {
    locale,
    timeZone,
    givenParameters: render.data.parameters,
    files: yield* templateFiles(plan, render),
    maxStringLength: render.limits.stringLength,
    message: (key) => bundle?.messages.get(key) ?? missingMessage(key, dataset),
  };
}

function* templateFiles({ design, scope }: DatasetPlan, { resources, faults }: Render): Task<TemplateFiles> {
  const findMessages = scope.namesBundles ? yield* wait(loadAllBundles(resources)) : undefined;
  return {
    exists: (name) => resources.mayHave(name),
    expect(name) {
      const exists = resources.mayHave(name);
      if (!exists) faults.warn('resource', `${missingResource(name)}, so it is null`, design);
      return exists;
    },
    bundle(baseName, locale) {
      const messages = findMessages?.(baseName, locale);
      return messages && new ResourceBundle(messages);
    },
  };
}

function* findBundle(dataset: Dataset, locale: JavaLocale, render: Render): Task<ResourceBundle | undefined> {
  if (!dataset.resourceBundle) return undefined;
  const messages = yield* wait(loadBundle(render.resources, dataset.resourceBundle, locale, dataset));
  if (messages) return new ResourceBundle(messages);
  render.faults.warn('resource', `the resource bundle '${dataset.resourceBundle}' was not found`, dataset);
  return undefined;
}

function missingMessage(key: string, { whenResourceMissing }: Dataset): string | null {
  if (whenResourceMissing === 'Error') throw new FillError(`the resource bundle has no key '${key}'`);
  return { Null: null, Empty: '', Key: key }[whenResourceMissing];
}
