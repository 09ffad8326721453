import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import type { Row } from '../../../api/client.js';
import { DraftPanel } from '../../../kit/form/record-form.js';
import { SchemaForm } from '../../../kit/form/schema-form.js';
import { useDraft } from '../../../kit/form/use-draft.js';
import { ErrorAlert } from '../../../kit/states.js';
import { useReports } from '../library/use-reports.js';
import { useReportForm } from '../parameters/use-report-form.js';
import { EDIT } from '../permissions.js';
import { atFormFields, draftOf, parametersOf, requestOf, type Schedule, type ScheduleDraft } from './schedule-draft.js';
import { dateNamesOf, scheduleFields } from './schedule-fields.js';

interface ScheduleFormProps {
  readonly schedule: Partial<Schedule>;
  readonly action?: string;
  readonly readOnly?: boolean;
  readonly onSave: (body: Row) => Promise<Schedule>;
  readonly onSuccess?: (saved: Schedule) => void;
}

export function ScheduleForm(props: ScheduleFormProps) {
  const { schedule } = props;
  const form = useReportForm(schedule.path, schedule.recordId ?? undefined, {});
  const record = useMemo(() => ({ ...draftOf(schedule, dateNamesOf(form.data)) }), [schedule, form.data]);
  return <Fields {...props} record={record} />;
}

function Fields({ record, action, readOnly, onSave, onSuccess }: ScheduleFormProps & { record: Row }) {
  const { t } = useTranslation();
  const isEditor = useCan()(EDIT);
  const draft = useDraft<Schedule>({ record, onSave: save, done: t('record.saved'), onSuccess });
  const data = draft.data as unknown as ScheduleDraft;
  const { data: reports = [] } = useReports();
  const { data: form, error } = useReportForm(data.path, data.recordId, parametersOf(data));

  async function save(): Promise<Schedule> {
    return onSave(requestOf(data)).catch((refusal: unknown) => {
      throw atFormFields(refusal, Object.keys(form?.schema.properties ?? {}));
    });
  }
  // One report's values mean nothing to another.
  const change = (next: Row) =>
    draft.setData(
      next.path === data.path ? next : { ...next, recordId: undefined, parameters: {}, fixed: {}, burst: {} },
    );
  return (
    <DraftPanel {...{ draft, action, readOnly }}>
      <ErrorAlert error={error} />
      <SchemaForm
        {...scheduleFields(data, { reports, form, isEditor })}
        data={draft.data}
        onChange={change}
        error={draft.error}
        readOnly={readOnly}
      />
    </DraftPanel>
  );
}
