import { Injectable } from '@nestjs/common';
import { CatalogFacade, CompanyFacade, type CatalogItem, type CompanyProfile } from '../../api/v1/index.js';
import { Field, locale, Optional, uuid } from '../http/index.js';
import { fieldsOf, type Shape } from '../http/shapes/field.js';
import { readBody } from '../http/shapes/read-shape.js';
import { ReportDataSources, type ProvidedData } from '../reports/report-data-sources.js';
import { houseRows, type Heading } from './house-rows.js';

/** All that a document shows. */
export interface DocumentContent extends Heading, Pick<ProvidedData, 'rows' | 'datasets'> {
  /** What to say of the company in place of its present profile. */
  readonly company?: Partial<CompanyProfile>;
}

export interface DocumentSource<Parameters extends object> {
  readonly key: string;
  readonly permission: string;
  /** Checks the template's parameters, since any template may ask any source. */
  readonly parameters: Shape<Parameters>;
  read(parameters: Parameters, company: CompanyProfile): Promise<DocumentContent>;
}

/** The parameter of a document that shows one record. */
export class OfRecord {
  @Field(uuid()) RECORD_ID!: string;
}

class LanguageChoice {
  @Optional(locale()) language?: string;
}

/** Makes a module's documents named data sources, each with the letterhead's rows and in its reader's language. */
@Injectable()
export class DocumentSources {
  constructor(
    private readonly catalog: CatalogFacade,
    private readonly company: CompanyFacade,
    private readonly sources: ReportDataSources,
  ) {}

  register<Parameters extends object>(source: DocumentSource<Parameters>): void {
    const provide = async (given: Given, context: { locale: string }): Promise<ProvidedData> => {
      const profile = await this.company.profile();
      const content = await source.read(pick(source.parameters, given), profile);
      const language = pick(LanguageChoice, given).language ?? content.recipient?.locale ?? context.locale;
      return {
        parameters: { REPORT_LOCALE: language },
        rows: content.rows,
        datasets: { ...houseRows({ ...profile, ...content.company }, content, language), ...content.datasets },
      };
    };
    this.sources.register({ key: source.key, permission: source.permission, provide });
  }

  /** The document of one record, for those who have the permission `<key>.read`. */
  registerRecord(key: string, read: (id: string) => Promise<DocumentContent>): void {
    this.register({ key, permission: `${key}.read`, parameters: OfRecord, read: ({ RECORD_ID }) => read(RECORD_ID) });
  }

  /** For lines that hold only their item's code. */
  async itemsByCode(codes: readonly string[]): Promise<Map<string, CatalogItem>> {
    return new Map((await this.catalog.findItems([...new Set(codes)])).map((item) => [item.code, item]));
  }
}

type Given = Readonly<Record<string, unknown>>;

function pick<Parameters extends object>(shape: Shape<Parameters>, given: Given): Parameters {
  const fields = fieldsOf(shape);
  return readBody(shape, Object.fromEntries(Object.entries(given).filter(([name]) => fields.has(name))));
}
