import type { ReportDesign } from '../design/index.js';
import type { Faults } from '../faults.js';
import { JavaLocale, TimeZone } from '../java/index.js';
import { loadStyleSheet, type StyleSheet } from '../style/style-sheet.js';
import type { ExpressionScope, Moment } from './expression-scope.js';
import { locationOf, type Location } from './location.js';
import type { ReportLibrary } from './report-library.js';

export interface StylesPlan {
  /** The styles, unless parameters choose the style templates. */
  readonly fixed: StyleSheet | undefined;
  load(moment: Moment, faults: Faults): StyleSheet | Promise<StyleSheet>;
}

const MAX_REMEMBERED_SHEETS = 32;

/** For expressions that refer to nothing. */
export const NO_VALUES: Moment = {
  parameters: [],
  fields: [],
  variables: [],
  environment: { locale: JavaLocale.parse('en-US'), timeZone: TimeZone.UTC },
};

export async function compileStyles(
  design: ReportDesign,
  scope: ExpressionScope,
  { resources, limits }: ReportLibrary,
  compileFaults: Faults,
): Promise<StylesPlan> {
  const formulas = design.templates.map((place) => ({ place, formula: scope.compile(place) }));
  const templatesAt = (moment: Moment) =>
    formulas.flatMap(({ place, formula }) => {
      const location = locationOf(formula(moment), place);
      return location === undefined ? [] : [{ location, place }];
    });
  const read = (templates: { location: Location; place: object }[], faults: Faults) =>
    loadStyleSheet(design, templates, { resources, faults, limits });

  if (design.templates.every((template) => scope.referencesOf(template).length === 0)) {
    const fixed = await read(templatesAt(NO_VALUES), compileFaults);
    return { fixed, load: () => fixed };
  }
  const sheets = new Map<string, StyleSheet>();
  return {
    fixed: undefined,
    async load(moment, faults) {
      const templates = templatesAt(moment);
      if (templates.some(({ location }) => typeof location !== 'string')) return read(templates, faults);
      const key = templates.map(({ location }) => location).join('\n');
      const sheet = sheets.get(key) ?? (await read(templates, faults));
      if (sheets.size < MAX_REMEMBERED_SHEETS) sheets.set(key, sheet);
      return sheet;
    },
  };
}
