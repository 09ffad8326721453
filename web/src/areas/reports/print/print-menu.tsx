import { Button, Menu } from '@mantine/core';
import { IconAdjustmentsHorizontal, IconChevronDown, IconFileText, IconPrinter } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import { openPdf } from '../../../api/download.js';
import { lazyPart, type RecordPartProps } from '../../../frame/area.js';
import { entityLabel } from '../../../i18n/labels.js';
import { notifyFailure } from '../../../kit/use-action.js';
import { endpointOf, useEntity, type Entity } from '../../../metadata/entities.js';
import { useOperations } from '../../../metadata/operations.js';
import { useReports, type Report } from '../library/use-reports.js';

const DocumentDialog = lazyPart(() => import('./document-dialog.js'), 'DocumentDialog');
const ReportDialog = lazyPart(() => import('./report-dialog.js'), 'ReportDialog');

export function PrintMenu({ entity: name, record }: RecordPartProps) {
  const entity = useEntity(name);
  return entity && record.id !== undefined ? <Choices entity={entity} recordId={String(record.id)} /> : null;
}

/** The record's own document, if the API has one, and the library's reports on its entity. */
function Choices({ entity, recordId }: { entity: Entity; recordId: string }) {
  const { t } = useTranslation();
  const can = useCan();
  const route = useOperations()('GET', `${endpointOf(entity)}/{id}/document`);
  const document = route && can(route.permission) ? route : undefined;
  const url = `${endpointOf(entity)}/${encodeURIComponent(recordId)}/document`;
  const { data: bound = [] } = useReports({ entity: entity.name });
  // The route picks the right one of its module's reports: an invoice must not be printed as a credit note.
  const reports = bound.filter(({ owner }) => !document || owner !== entity.owner);
  const [chosen, setChosen] = useState<Report | 'document'>();
  const opening = useMutation({ mutationFn: () => openPdf(url), onError: notifyFailure });
  if (!document && reports.length === 0) return null;
  const close = () => setChosen(undefined);
  return (
    <>
      <Menu>
        <Menu.Target>
          <Button
            variant="default"
            leftSection={<IconPrinter size={15} />}
            rightSection={<IconChevronDown size={14} />}
            loading={opening.isPending}
          >
            {t('reports.print')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {document && (
            <>
              <Menu.Item leftSection={<IconPrinter size={15} />} onClick={() => opening.mutate()}>
                {t('reports.print.document', { name: entityLabel(entity) })}
              </Menu.Item>
              <Menu.Item leftSection={<IconAdjustmentsHorizontal size={15} />} onClick={() => setChosen('document')}>
                {t('reports.print.options')}
              </Menu.Item>
            </>
          )}
          {document && reports.length > 0 && <Menu.Label>{t('reports.print.library')}</Menu.Label>}
          {reports.map((report) => (
            <Menu.Item key={report.path} leftSection={<IconFileText size={15} />} onClick={() => setChosen(report)}>
              {report.title}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      <Suspense>
        {chosen === 'document' && document && (
          <DocumentDialog title={entityLabel(entity)} url={url} query={document.query} onClose={close} />
        )}
        {typeof chosen === 'object' && <ReportDialog report={chosen} recordId={recordId} onClose={close} />}
      </Suspense>
    </>
  );
}
