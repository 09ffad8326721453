import type { CompanyProfile, Principal } from '../../../api/v1/index.js';

/** Who runs a report, where and for what. */
export interface Circumstances {
  readonly company: CompanyProfile;
  /** The name of the logo among the report's files. */
  readonly logo?: string;
  readonly principal: Principal;
  readonly locale: string;
  readonly recordId?: string;
}

const INJECTED: Readonly<Record<string, (run: Circumstances) => string | null | undefined>> = {
  COMPANY: ({ company }) => company.name,
  COMPANY_NAME: ({ company }) => company.name,
  COMPANY_STREET: ({ company }) => company.street,
  COMPANY_POSTAL_CODE: ({ company }) => company.postalCode,
  COMPANY_CITY: ({ company }) => company.city,
  COMPANY_REGION: ({ company }) => company.region,
  COMPANY_COUNTRY_CODE: ({ company }) => company.countryCode,
  COMPANY_TAX_ID: ({ company }) => company.taxId,
  COMPANY_EMAIL: ({ company }) => company.email,
  COMPANY_PHONE: ({ company }) => company.phone,
  COMPANY_BANK_DETAILS: ({ company }) => company.bankDetails,
  COMPANY_CURRENCY_CODE: ({ company }) => company.currencyCode,
  COMPANY_LOGO: ({ logo }) => logo,
  USER: ({ principal }) => principal.username,
  USER_NAME: ({ principal }) => principal.username,
  USER_ID: ({ principal }) => principal.id,
  LOCALE: ({ locale }) => locale,
  TIME_ZONE: ({ company }) => company.timeZone,
  RECORD_ID: ({ recordId }) => recordId,
};

/** JasperReports' own parameters, which steer the engine, and the folder of subreports. */
const ENGINE_PARAMETER =
  /^(report(parametersmap|datasource|connection|maxcount|locale|timezone|resourcebundle|templates|context|scriptlet|formatfactory|fileresolver|virtualizer|classloader|urlhandlerfactory)|isignorepagination|jasperreport(scontext)?|sortfields|subreportdir|(json|xml|csv)(inputstream|datadocument|datepattern|numberpattern|locale|timezone)|net\.sf\.jasperreports\..*)$/;

/** `COMPANY_NAME`, `companyName` and `company_name` are one name. */
export const bareName = (name: string) => name.replaceAll('_', '').toLowerCase();

const byBareName = new Map(Object.entries(INJECTED).map(([name, read]) => [bareName(name), read]));

export const INJECTED_NAMES = Object.keys(INJECTED);

export function isReserved(name: string): boolean {
  return byBareName.has(bareName(name)) || ENGINE_PARAMETER.test(bareName(name));
}

/**
 * Each value under its own name, so that a subreport gets it with `REPORT_PARAMETERS_MAP`, and under any other spelling
 * that the template declares.
 */
export function injectedValues(run: Circumstances, declaredNames: readonly string[]): Record<string, string | null> {
  const values = [...INJECTED_NAMES, ...declaredNames].flatMap((name) => {
    const read = byBareName.get(bareName(name));
    return read ? [[name, read(run) ?? null] as const] : [];
  });
  return Object.fromEntries(values);
}
