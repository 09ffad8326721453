import { ActionIcon, Button } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import { openPdf } from '../../../api/download.js';
import { notifyFailure } from '../../../kit/use-action.js';

interface PrintProps {
  /** Its path in the report library, below `finance/`. */
  readonly report: string;
  readonly parameters: object;
}

/** Undefined for a user who may not run reports. */
function usePrinting({ report, parameters }: PrintProps) {
  const body = { path: `finance/${report}`, parameters, format: 'pdf' };
  const printing = useMutation({
    mutationFn: () => openPdf('/reports/run', { method: 'POST', body }),
    onError: notifyFailure,
  });
  return useCan()('reports.report.run') ? { loading: printing.isPending, onClick: () => printing.mutate() } : undefined;
}

export function PrintButton(props: PrintProps) {
  const { t } = useTranslation();
  const printing = usePrinting(props);
  return (
    printing && (
      <Button {...printing} variant="default" leftSection={<IconPrinter size={15} />}>
        {t('finance.print')}
      </Button>
    )
  );
}

export function PrintIcon({ label, ...props }: PrintProps & { label: string }) {
  const printing = usePrinting(props);
  return (
    printing && (
      <ActionIcon {...printing} variant="subtle" color="gray" aria-label={label} title={label}>
        <IconPrinter size={15} />
      </ActionIcon>
    )
  );
}
