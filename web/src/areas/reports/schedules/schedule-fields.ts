import i18next from 'i18next';
import { controlOf, gridOf } from '../../../kit/form/default-layout.js';
import { mapProperties, type Schema } from '../../../metadata/schema.js';
import { formatSchema } from '../formats.js';
import type { Report } from '../library/use-reports.js';
import { recordSchema } from '../parameters/use-order.js';
import type { ReportForm } from '../parameters/use-report-form.js';
import { FIXED, type ScheduleDraft } from './schedule-draft.js';
import { timingFields } from './timing-words.js';

const PERIODS = ['LastWeek', 'Week', 'LastMonth', 'Month', 'LastQuarter', 'Quarter', 'LastYear', 'Year'];

export const dateNamesOf = (form: ReportForm | undefined) =>
  Object.entries(form?.schema.properties ?? {}).flatMap(([name, { format }]) =>
    format?.startsWith('date') ? name : [],
  );

interface Surroundings {
  readonly reports: readonly Report[];
  readonly form: ReportForm | undefined;
  /** Only an editor of reports may write a burst's query. */
  readonly isEditor: boolean;
}

/** The schema and layout of a schedule's form, which grows with the choices made in it. */
export function scheduleFields(draft: ScheduleDraft, { reports, form, isEditor }: Surroundings) {
  const { t } = i18next;
  const timing = timingFields(draft);
  const parameters = parameterFields(form);
  const canBurst = isEditor || Boolean(form?.burstQuery) || draft.isBurst;
  const text = (title: string, description?: string): Schema => ({ type: 'string', title, description });
  const schema: Schema = {
    type: 'object',
    required: ['path', 'format', ...Object.keys(timing)],
    properties: {
      path: { ...text(t('reports.report')), oneOf: reports.map(({ path, title }) => ({ const: path, title })) },
      name: { type: 'string' },
      format: formatSchema(),
      locale: { type: 'string' },
      ...(form?.entity && { recordId: recordSchema(form.entity) }),
      parameters,
      fixed: {
        type: 'object',
        properties: mapProperties(form?.schema.properties, ({ type, format, title }) => ({
          type,
          format,
          title: `${title}: ${t('reports.date.fixed')}`,
        })),
      },
      ...timing,
      timeZone: { type: 'string', description: t('reports.schedule.zone.hint') },
      isBurst: { type: 'boolean', title: t('reports.burst'), description: t('reports.burst.hint') },
      burst: { type: 'object', properties: { query: text(t('reports.burst.query'), t('reports.burst.query.hint')) } },
      isMailed: { type: 'boolean', title: t('reports.mail.send'), description: t('reports.mail.send.hint') },
      mail: {
        type: 'object',
        required: ['to'],
        properties: {
          to: {
            type: 'array',
            items: { type: 'string' },
            title: t('reports.mail.to'),
            description: t('reports.mail.to.hint'),
          },
          subject: text(t('reports.mail.subject'), t('reports.mail.placeholders', { examples: '{title}, {today}' })),
          text: text(t('reports.mail.text')),
        },
      },
    },
  };

  const inner = (group: string, name: string) => controlOf(name, controlOf(group).scope);
  const parameterControls = Object.keys(parameters.properties ?? {}).flatMap((name) => [
    inner('parameters', name),
    ...(draft.parameters[name] === FIXED ? [inner('fixed', name)] : []),
  ]);
  const delivery = [
    canBurst && controlOf('isBurst'),
    draft.isBurst &&
      isEditor && { ...inner('burst', 'query'), options: { multi: true, placeholder: form?.burstQuery ?? undefined } },
    controlOf('isMailed'),
    draft.isMailed && !draft.isBurst && inner('mail', 'to'),
    draft.isMailed && inner('mail', 'subject'),
    draft.isMailed && { ...inner('mail', 'text'), options: { multi: true } },
  ];
  // A report that asks for its language needs no second field for it.
  const language = parameters.properties?.language ? [] : ['locale'];
  const weekdays = timing.weekdays ? ['weekdays'] : [];
  const when = [...Object.keys(timing).filter((name) => name !== 'weekdays'), 'timeZone', ...weekdays];
  const elements = [
    gridOf(['path', 'name', 'format', ...language, ...(form?.entity ? ['recordId'] : [])]),
    parameterControls.length > 0 && { ...gridOf([]), label: t('reports.parameters'), elements: parameterControls },
    { ...gridOf(when), label: t('reports.schedule.when') },
    { type: 'VerticalLayout', label: t('reports.schedule.delivery'), elements: delivery.filter(Boolean) },
  ];
  return { schema, uiSchema: { type: 'VerticalLayout', elements: elements.filter(Boolean) } };
}

/** A date is chosen as one that moves with each firing. A parameter that has a default may be left empty. */
function parameterFields(form: ReportForm | undefined): Schema {
  const { t } = i18next;
  const dates = [
    ...['today', 'yesterday'].map((day) => ({ const: day, title: t(`reports.date.${day}`) })),
    ...PERIODS.flatMap((period) =>
      ['start', 'end'].map((edge) => ({
        const: `${edge}Of${period}`,
        title: t(`reports.date.${edge}`, { period: t(`reports.period.${period}`) }),
      })),
    ),
    { const: FIXED, title: t('reports.date.fixed') },
  ];
  const dateNames = dateNamesOf(form);
  const { properties = {}, required = [] } = form?.schema ?? {};
  return {
    type: 'object',
    required: required.filter((name) => properties[name]?.default === undefined),
    properties: mapProperties(properties, (schema, name) => ({
      ...(dateNames.includes(name) ? { type: 'string', title: schema.title, oneOf: dates } : schema),
      description: schema.description ?? (schema.default === undefined ? undefined : t('reports.schedule.default')),
    })),
  };
}
