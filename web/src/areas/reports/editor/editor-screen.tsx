import { Alert, Badge, Button, Stack } from '@mantine/core';
import { useDisclosure, useHotkeys } from '@mantine/hooks';
import { IconAdjustmentsHorizontal, IconFileText, IconHistory } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import { Dialog } from '../../../kit/dialog.js';
import { SchemaForm } from '../../../kit/form/schema-form.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Page, Panel } from '../../../kit/page.js';
import { Empty, ErrorAlert, Loaded } from '../../../kit/states.js';
import { confirmDiscard } from '../../../kit/unsaved-changes.js';
import { reportAddress, useReportPath } from '../addresses.js';
import { entryQuery, isTextFile, type Entry } from '../managing/use-entry.js';
import { Versions } from '../managing/versions.js';
import { PdfPreview } from '../pdf/pdf-preview.js';
import classes from './editor.module.css';
import { SaveDialog } from './save-dialog.js';
import { SourcePane } from './source-pane.js';
import { storedTextQuery, useLivePreview } from './use-live-preview.js';
import { useSample } from './use-sample.js';
import { useWorkingCopy } from './use-working-copy.js';

export function EditorScreen() {
  const { t } = useTranslation();
  const [parameters] = useSearchParams();
  const query = useQuery(entryQuery(useReportPath()));
  const entry = query.data;
  const names = entry?.files.map(({ name }) => name).filter(isTextFile) ?? [];
  const firstName = [parameters.get('file'), entry?.definition.template, names[0]].find(
    (name) => name && names.includes(name),
  );
  if (entry && firstName) return <Editor entry={entry} firstName={firstName} />;
  return (
    <MenuPage title={entry?.title}>
      <Panel>
        <Loaded query={query}>{() => <Empty icon={IconFileText} title={t('reports.editor.no-text')} />}</Loaded>
      </Panel>
    </MenuPage>
  );
}

function Editor({ entry, firstName }: { entry: Entry; firstName: string }) {
  const { t } = useTranslation();
  const { path, title, version } = entry;
  const work = useWorkingCopy(entry);
  const sample = useSample(entry);
  // With nothing changed, any stored file serves as the draft.
  const untouched = useQuery(storedTextQuery(path, firstName, work.baseVersion)).data;
  const files = useMemo(
    () => (work.changed.length > 0 || !untouched ? work.changed : [untouched]),
    [work.changed, untouched],
  );
  const preview = useLivePreview(path, files, sample.isComplete ? sample.order : undefined);
  const [dialog, setDialog] = useState<'save' | 'versions'>();
  const [isSampleOpen, sampleToggle] = useDisclosure();
  const hasChanges = work.changed.length > 0;
  useHotkeys([['mod+S', () => hasChanges && setDialog('save')]], [], true);

  const actions = (
    <>
      {sample.hasFields && (
        <Button
          variant="default"
          leftSection={<IconAdjustmentsHorizontal size={15} />}
          aria-expanded={isSampleOpen}
          onClick={sampleToggle.toggle}
        >
          {t('reports.editor.sample')}
        </Button>
      )}
      <Button variant="default" leftSection={<IconHistory size={15} />} onClick={() => setDialog('versions')}>
        {t('reports.versions')}
      </Button>
      {hasChanges && (
        <Button variant="default" onClick={() => void confirmDiscard().then((isSure) => isSure && work.discard())}>
          {t('action.discard')}
        </Button>
      )}
      <Button disabled={!hasChanges} onClick={() => setDialog('save')}>
        {t('reports.editor.save')}
      </Button>
    </>
  );
  const state = version ? t('reports.version.number', { version }) : t('reports.version.original');
  const trail = [
    { label: t('reports.library'), path: '/reports/library' },
    { label: path, path: reportAddress('manage', path) },
  ];
  const askForSample = !sample.isComplete && sample.hasFields && (
    <Button variant="default" onClick={sampleToggle.open}>
      {t('reports.editor.sample.choose')}
    </Button>
  );
  return (
    <Page
      title={title}
      trail={trail}
      actions={actions}
      badge={<Badge color={hasChanges ? 'yellow' : 'gray'}>{hasChanges ? t('form.changed') : state}</Badge>}
    >
      <Stack className={classes.screen}>
        {work.isRecovered && <Alert p="sm">{t('reports.editor.recovered')}</Alert>}
        {work.isOvertaken && !dialog && (
          <Alert color="yellow" p="sm">
            {t('reports.editor.overtaken')}
          </Alert>
        )}
        <ErrorAlert error={sample.form.error} />
        {isSampleOpen && (
          <Panel title={t('reports.editor.sample')}>
            <SchemaForm {...sample.fields} error={preview.sampleError} />
          </Panel>
        )}
        <div className={classes.workbench}>
          <SourcePane {...{ entry, work, firstName }} findings={preview.findings} isChecked={preview.isChecked} />
          {entry.kind === 'report' && (
            <PdfPreview
              file={preview.file}
              isBusy={
                preview.isBusy || (!preview.file && !preview.isBroken && (sample.isComplete || sample.form.isPending))
              }
              badge={preview.file && preview.isBroken && <Badge color="yellow">{t('reports.editor.last-good')}</Badge>}
            >
              <Empty
                icon={IconFileText}
                title={t('reports.preview.none')}
                hint={preview.isBroken && t('reports.editor.mend')}
                action={askForSample}
              />
            </PdfPreview>
          )}
        </div>
      </Stack>
      {dialog === 'save' && <SaveDialog entry={entry} work={work} onClose={() => setDialog(undefined)} />}
      {dialog === 'versions' && (
        <Dialog title={t('reports.versions')} size="xl" onClose={() => setDialog(undefined)}>
          <Versions entry={entry} />
        </Dialog>
      )}
    </Page>
  );
}
