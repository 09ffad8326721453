import { createHash } from 'node:crypto';
import type { Expression, ReportDesign } from '../design/index.js';
import type { SuppliedFunctions } from '../expression/index.js';
import { ReportError, type Faults, type Place } from '../faults.js';
import type { FontLibrary } from '../fonts/font-library.js';
import type { Limits } from '../limits.js';
import { readDesign } from '../read/read-design.js';
import type { Resources } from '../resources/resources.js';
import type { ReportPlan } from './compile-report.js';
import { NO_VALUES } from './compile-styles.js';
import type { ExpressionScope } from './expression-scope.js';
import type { Location } from './location.js';

export interface LibraryOptions {
  readonly resources: Resources;
  readonly limits: Limits;
  readonly fonts: FontLibrary;
  readonly functions?: SuppliedFunctions;
}

/** Data may choose the subreport, so what is remembered needs a bound. */
const MAX_REMEMBERED_PLANS = 256;

/** A template's resources, and its subreports: each compiled once, however often it is used. */
export class ReportLibrary {
  readonly resources: Resources;
  readonly limits: Limits;
  readonly fonts: FontLibrary;
  readonly functions: SuppliedFunctions | undefined;
  private readonly byLocation = new Map<string, ReportPlan>();
  private readonly byFile = new Map<string, ReportPlan>();
  private expected: { location: string; place: Place }[] | undefined = [];

  constructor(
    options: LibraryOptions,
    private readonly compile: (design: ReportDesign, faults: Faults) => Promise<ReportPlan>,
  ) {
    this.resources = options.resources;
    this.limits = options.limits;
    this.fonts = options.fonts;
    this.functions = options.functions;
  }

  /** The subreports compiled so far. */
  get designs(): ReportDesign[] {
    return Array.from(this.byFile.values(), ({ design }) => design);
  }

  find(location: Location, place: Place, faults: Faults): ReportPlan | Promise<ReportPlan> {
    if (typeof location !== 'string') {
      const digest = createHash('sha256').update(location).digest('hex');
      return this.byFile.get(digest) ?? this.compileFile(digest, 'subreport', location, faults);
    }
    return this.byLocation.get(keyOf(location, place)) ?? this.load(location, place, faults);
  }

  /** Notes a subreport whose name is a constant, so that its faults are found with those of the main template. */
  expect(expression: Expression | undefined, scope: ExpressionScope): void {
    if (!expression || scope.referencesOf(expression).length > 0) return;
    const location = scope.compile(expression)(NO_VALUES);
    if (typeof location === 'string') this.expected?.push({ location, place: expression });
  }

  /** A subreport may never be reached, so until it is, its faults are only warnings. */
  async compileExpected(faults: Faults): Promise<void> {
    for (const { location, place } of this.expected ?? []) {
      try {
        await this.find(location, place, faults);
      } catch (error) {
        if (!(error instanceof ReportError)) throw error;
        faults.warn('resource', error.reason, error.place);
      }
    }
    this.expected = undefined;
  }

  private async load(location: string, place: Place, faults: Faults): Promise<ReportPlan> {
    const { name, bytes } = await this.resources.require(location, place);
    const plan = this.byFile.get(name) ?? (await this.compileFile(name, name, bytes, faults));
    if (this.byLocation.size < MAX_REMEMBERED_PLANS) this.byLocation.set(keyOf(location, place), plan);
    return plan;
  }

  private async compileFile(key: string, name: string, bytes: Uint8Array, faults: Faults): Promise<ReportPlan> {
    const plan = await this.compile(readDesign(bytes, { name, faults, limits: this.limits }), faults);
    if (this.byFile.size < MAX_REMEMBERED_PLANS) this.byFile.set(key, plan);
    else this.expected?.splice(0);
    return plan;
  }
}

/** A name is relative to the template that it is written in. */
function keyOf(location: string, place: Place): string {
  return `${place.file}\n${location}`;
}
