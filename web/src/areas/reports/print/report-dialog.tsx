import { Button, Select, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { download, openPdf } from '../../../api/download.js';
import { Dialog, DialogButtons } from '../../../kit/dialog.js';
import { SchemaForm } from '../../../kit/form/schema-form.js';
import { Loaded } from '../../../kit/states.js';
import { formatLabel, FORMATS, type Format } from '../formats.js';
import type { Report } from '../library/use-reports.js';
import { useOrder } from '../parameters/use-order.js';

export function ReportDialog({ report, recordId, onClose }: { report: Report; recordId: string; onClose: () => void }) {
  const { t } = useTranslation();
  const { form, order, fields } = useOrder(report.path, { fixedRecordId: recordId });
  const [format, setFormat] = useState<Format>('pdf');
  const getting = useMutation({
    mutationFn: () =>
      (format === 'pdf' ? openPdf : download)('/reports/run', { method: 'POST', body: { ...order, format } }),
    onSuccess: onClose,
  });
  return (
    <Dialog title={report.title} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!getting.isPending) getting.mutate();
        }}
      >
        <Stack>
          <Select
            data-autofocus
            label={t('reports.format')}
            data={FORMATS.map((value) => ({ value, label: formatLabel(value) }))}
            value={format}
            allowDeselect={false}
            onChange={(chosen) => setFormat(chosen as Format)}
          />
          <Loaded query={form}>{() => <SchemaForm {...fields} error={getting.error} />}</Loaded>
        </Stack>
        <DialogButtons>
          <Button variant="default" onClick={onClose}>
            {t('action.cancel')}
          </Button>
          <Button type="submit" loading={getting.isPending}>
            {t('reports.print.get')}
          </Button>
        </DialogButtons>
      </form>
    </Dialog>
  );
}
