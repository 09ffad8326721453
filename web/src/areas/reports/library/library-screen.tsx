import { ActionIcon, Button, Text } from '@mantine/core';
import { IconCode, IconReport, IconSettings, IconUpload } from '@tabler/icons-react';
import { Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useCan } from '../../../account/account.js';
import { lazyPart } from '../../../frame/area.js';
import { entityLabel } from '../../../i18n/labels.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Empty } from '../../../kit/states.js';
import { DataTable } from '../../../kit/table/data-table.js';
import type { Column } from '../../../kit/table/rows-table.js';
import { useListState } from '../../../kit/table/use-list-state.js';
import { reportAddress } from '../addresses.js';
import { EDIT } from '../permissions.js';
import classes from '../reports.module.css';
import { folderLabel, Folders } from './folders.js';
import { Origin } from './origin.js';
import type { Report } from './use-reports.js';

const UploadDialog = lazyPart(() => import('../managing/upload-dialog.js'), 'UploadDialog');

export function LibraryScreen() {
  const { t } = useTranslation();
  const isEditor = useCan()(EDIT);
  const state = useListState();
  const [isUploading, setUploading] = useState(false);
  const folder = state.get('folder');
  const kind = isEditor ? 'all' : 'report';
  const columns: Column<Report>[] = [
    { name: 'title', label: t('reports.report') },
    {
      name: 'description',
      kind: 'longText',
      render: ({ description, kind, entity }) => (
        <Text span inherit c="dimmed">
          {description ??
            (kind === 'resources'
              ? t('reports.kind.resources')
              : entity && t('reports.for-entity', { name: entityLabel({ name: entity }) }))}
        </Text>
      ),
    },
    { name: 'folder', label: t('reports.folder'), render: (report) => folderLabel(report.folder) },
    { name: 'path', label: t('reports.path'), optional: true },
    { name: 'roles', optional: true },
    { name: 'owner', label: t('reports.origin'), render: (report) => <Origin report={report} /> },
  ];
  const upload = isEditor && (
    <Button leftSection={<IconUpload size={15} />} onClick={() => setUploading(true)}>
      {t('reports.upload')}
    </Button>
  );
  return (
    <MenuPage actions={upload}>
      <div className={classes.withSide}>
        <Folders kind={kind} chosen={folder} onChoose={(chosen) => state.change({ folder: chosen })} />
        <DataTable<Report>
          path="/reports/library"
          query={{ folder, kind }}
          label={t('reports.all')}
          columns={columns}
          searchable
          rowLink={(report) => reportAddress(report.kind === 'report' ? 'view' : 'manage', report.path)}
          rowActions={isEditor ? (report) => <EditorLinks report={report} /> : undefined}
          empty={<Empty icon={IconReport} title={t('reports.none')} hint={isEditor && t('reports.upload.hint')} />}
        />
      </div>
      <Suspense>{isUploading && <UploadDialog folder={folder} onClose={() => setUploading(false)} />}</Suspense>
    </MenuPage>
  );
}

function EditorLinks({ report: { path, title } }: { report: Report }) {
  const { t } = useTranslation();
  const links = [
    ['edit', t('reports.edit'), IconCode],
    ['manage', t('reports.manage'), IconSettings],
  ] as const;
  return links.map(([screen, label, Icon]) => (
    <ActionIcon
      key={screen}
      component={Link}
      to={reportAddress(screen, path)}
      variant="subtle"
      color="gray"
      title={label}
      aria-label={`${label}: ${title}`}
    >
      <Icon size={15} />
    </ActionIcon>
  ));
}
