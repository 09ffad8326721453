import { isObject } from 'class-validator';
import { Field, listOf, oneOf, Optional, text } from '../../../platform/http/index.js';
import { typeOf } from '../../../platform/http/shapes/field.js';
import {
  entryPath,
  fileName,
  localized,
  roleCodes,
  scalar,
  scalarOrList,
  sqlText,
  yesOrNo,
  type Localized,
  type Scalar,
} from './field-types.js';

export const ENTRY_KINDS = ['report', 'resources'] as const;
export type EntryKind = (typeof ENTRY_KINDS)[number];

export class ParameterChoice {
  @Field(scalar) value!: Scalar;
  @Optional(localized()) title?: Localized;
}

const choiceOrValue = {
  ...typeOf(ParameterChoice),
  convert: (value: unknown) => (isObject(value) ? value : { value }),
};

/** What the form and each run ask of one of the template's parameters. */
export class ParameterRule {
  @Field(text(), 'As the template declares it.') name!: string;
  @Optional(localized()) title?: Localized;
  @Optional(localized(2000)) description?: Localized;
  @Optional(yesOrNo) required?: boolean;
  @Optional(scalarOrList, "Over the template's. A date may be relative, such as startOfLastMonth.")
  default?: Scalar | Scalar[];
  @Optional(scalar, 'For a number or a date.') minimum?: Scalar;
  @Optional(scalar, 'For a number or a date.') maximum?: Scalar;
  @Optional(listOf(choiceOrValue, { min: 1 })) choices?: ParameterChoice[];
  @Optional(sqlText, 'Its first column holds the values, and its second, if any, their titles.') choicesQuery?: string;
}

/** All that a version says of a report, besides its files. */
export class ReportDefinition {
  @Optional(oneOf(ENTRY_KINDS), 'report if left out. resources are files that reports share.') kind?: EntryKind;
  @Optional(localized()) title?: Localized;
  @Optional(localized(2000)) description?: Localized;
  @Optional(fileName, 'The main template. If left out, the one that is no subreport.') template?: string;
  @Optional(text(), 'The report is offered on the records of this entity.') entity?: string;
  @Optional(text(), 'What a user needs, besides reports.report.run.') permission?: string;
  @Optional(text(), "What its SQL reads: views (if left out), an outside data source's code, or plugin:<id>.")
  dataSource?: string;
  @Optional(fileName, 'One of its files, which feeds the query or else is the rows.') dataFile?: string;
  @Optional(listOf(entryPath, { max: 10 }), 'Shared resources, whose files lie under its own.') uses?: string[];
  @Optional(listOf(ParameterRule, { max: 200 })) parameters?: ParameterRule[];
  @Optional(sqlText, 'A row for each document of a burst.') burstQuery?: string;
}

/** The content of a `library.yml`. */
export class Manifest extends ReportDefinition {
  @Optional(entryPath) path?: string;
  @Optional(roleCodes) roles?: string[];
  /** Whoever holds it may see all of the plug-in's tables, so a copy that users have changed reads them too. */
  @Optional(text()) tablePermission?: string;
}
