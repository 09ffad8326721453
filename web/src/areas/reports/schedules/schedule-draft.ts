import i18next from 'i18next';
import { ApiError, refuseFields } from '../../../api/api-error.js';
import type { Row, Schemas } from '../../../api/client.js';
import { cronOf, timingOf, type Timing } from './timing.js';

export type Schedule = Schemas['ReportSchedule'];

/** A schedule as its form holds it. */
export type ScheduleDraft = Timing &
  Partial<Pick<Schedule, 'name' | 'path' | 'format' | 'locale' | 'timeZone' | 'version'>> & {
    readonly recordId?: string;
    /** A date is a relative one, or `FIXED` with its value in `fixed`. */
    readonly parameters: Row;
    readonly fixed: Row;
    readonly isMailed: boolean;
    readonly mail: NonNullable<Schedule['mail']>;
    readonly isBurst: boolean;
    readonly burst: NonNullable<Schedule['burst']>;
  };

export const FIXED = 'fixed date';

const isDate = (value: unknown) => typeof value === 'string' && /^\d{4}-\d\d-\d\d(T|$)/.test(value);

export function draftOf(schedule: Partial<Schedule>, dateNames: readonly string[]): ScheduleDraft {
  const { name, path, format = 'pdf', locale, timeZone, version, recordId, mail, burst, parameters = {} } = schedule;
  const fixedNames = dateNames.filter((date) => isDate(parameters[date]));
  return {
    ...{ name, path, format, locale, timeZone, version, recordId: recordId ?? undefined },
    ...timingOf(schedule.cronExpression ?? '0 6 * * 1'),
    parameters: { ...parameters, ...Object.fromEntries(fixedNames.map((date) => [date, FIXED])) },
    fixed: Object.fromEntries(fixedNames.map((date) => [date, parameters[date]])),
    isMailed: Boolean(mail),
    mail: mail ?? {},
    isBurst: Boolean(burst),
    burst: burst ?? {},
  };
}

export function parametersOf({ parameters, fixed }: ScheduleDraft): Row {
  return Object.fromEntries(
    Object.entries(parameters).map(([name, value]) => [name, value === FIXED ? fixed[name] : value]),
  );
}

export function requestOf(draft: ScheduleDraft): Row {
  const { name, path, format, locale, timeZone, version, recordId = null, mail, burst, isBurst } = draft;
  const parameters = parametersOf(draft);
  const missing = [
    ...(draft.frequency === 'weekly' && draft.weekdays.length === 0 ? ['weekdays'] : []),
    ...Object.keys(parameters)
      .filter((date) => draft.parameters[date] === FIXED && !parameters[date])
      .map((date) => `fixed.${date}`),
  ];
  refuseFields(Object.fromEntries(missing.map((field) => [field, i18next.t('form.required')])));
  return {
    ...{ name, path, format, locale, timeZone, version, recordId, parameters },
    cronExpression: cronOf(draft),
    mail: draft.isMailed ? { ...mail, to: isBurst ? undefined : mail.to } : null,
    burst: isBurst ? burst : null,
  };
}

/** The server names a parameter by itself, and one address of many by its index. */
export function atFormFields(error: unknown, parameterNames: readonly string[]): unknown {
  if (!(error instanceof ApiError)) return error;
  const fieldOf = (field: string) =>
    parameterNames.includes(field) ? `parameters.${field}` : field.replace(/\[\d+\]$/, '');
  const errors = error.errors.map((reason) => ({ ...reason, field: fieldOf(reason.field) }));
  return new ApiError(error.status, { ...error.problem, errors });
}
