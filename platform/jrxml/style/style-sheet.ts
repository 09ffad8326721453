import type { ReportDesign } from '../design/report.js';
import type { Properties } from '../design/source.js';
import type { Style, Styled } from '../design/style.js';
import { TemplateError, type Faults, type Place } from '../faults.js';
import type { Limits } from '../limits.js';
import { readStyleTemplate } from '../read/styles.js';
import { missingResource, type Resources } from '../resources/resources.js';
import { ElementStyle } from './element-style.js';
import type { StyleKind } from './resolve-style.js';

export type { ElementStyle, StyleKind };

export interface TemplateLocation {
  readonly location: string | Uint8Array;
  readonly place: Place;
}

interface Loading {
  readonly resources: Resources;
  readonly faults: Faults;
  readonly limits: Limits;
}

const MAX_ANCESTORS = 100;

/** The styles that a report's elements can name. */
export class StyleSheet {
  readonly byName: ReadonlyMap<string, Style>;
  readonly defaultStyle: Style | undefined;

  /** Of two styles with one name, or two defaults, the later wins. */
  constructor(
    styles: readonly Style[],
    private readonly faults: Faults,
  ) {
    this.byName = new Map(styles.map((style) => [style.name, style]));
    this.defaultStyle = styles.findLast((style) => style.isDefault);
  }

  styleOf(
    node: Styled & { readonly properties?: Properties },
    kind: StyleKind,
    styleName = node.styleName,
  ): ElementStyle {
    const defaults = this.lineage(this.defaultStyle);
    const lineage = styleName === undefined ? defaults : this.lineage(this.named(styleName, node));
    const style = new ElementStyle(node, kind, lineage, defaults);
    return node.properties ? style.withProperties(node.properties) : style;
  }

  private named(name: string, place: Place): Style | undefined {
    const style = this.byName.get(name);
    if (!style) this.faults.fail(new TemplateError(`there is no style '${name}'`, place));
    return style;
  }

  /** The style followed by its ancestors. */
  lineage(first: Style | undefined): Style[] {
    const lineage: Style[] = [];
    for (let style = first; style; style = style.parentName ? this.named(style.parentName, style) : undefined) {
      if (lineage.includes(style) || lineage.length > MAX_ANCESTORS) {
        const reason = `the style '${style.name}' inherits from itself, or from more than ${MAX_ANCESTORS} styles`;
        this.faults.fail(new TemplateError(reason, style));
        break;
      }
      lineage.push(style);
    }
    return lineage;
  }
}

/** `seen` keeps templates that include each other from looping. */
async function loadStyles(
  { location, place }: TemplateLocation,
  loading: Loading,
  seen: Set<string>,
): Promise<Style[]> {
  const { resources, faults, limits } = loading;
  const file =
    typeof location === 'string' ? await resources.find(location, place) : { name: 'style template', bytes: location };
  if (!file) faults.fail(new TemplateError(missingResource(String(location)), place));
  if (!file || (typeof location === 'string' && seen.has(file.name))) return [];
  seen.add(file.name);
  const { includes, styles } = readStyleTemplate(file.bytes, { name: file.name, faults, limits });
  const included: Style[][] = [];
  for (const include of includes)
    included.push(await loadStyles({ location: include.location, place: include }, loading, seen));
  return [...included.flat(), ...styles];
}

/** The report's own styles win over those of its `.jrtx` files, and a later file over an earlier one. */
export async function loadStyleSheet(
  design: ReportDesign,
  templates: readonly TemplateLocation[],
  loading: Loading,
): Promise<StyleSheet> {
  const seen = new Set<string>();
  const loaded: Style[][] = [];
  for (const template of templates) loaded.push(await loadStyles(template, loading, seen));
  return new StyleSheet([...loaded.flat(), ...design.styles], loading.faults);
}
