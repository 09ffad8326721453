import { Alert, Button, FileInput, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconFileSpreadsheet } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { request, type Row, type Schemas } from '../../api/client.js';
import { Dialog, DialogButtons } from '../dialog.js';
import { FieldInput } from '../fields/field-input.js';
import { labelOf, type Field } from '../fields/field.js';
import { Panel } from '../page.js';
import { ErrorAlert, Loading } from '../states.js';
import { notifyDone, useSave } from '../use-action.js';
import { ColumnMapping, type Mapping } from './column-mapping.js';
import { RowsTable } from './rows-table.js';

type ImportResult = Schemas['ImportResult'];

const MAX_ERRORS_SHOWN = 100;
const ROWS_SHOWN = 5;

/** What settles a file that can be read in two ways. The server's refusal names the one that is needed. */
const OPTIONS: readonly Field[] = [
  { name: 'decimalMark', kind: 'choice', values: ['point', 'comma'] },
  { name: 'dateOrder', kind: 'choice', values: ['DMY', 'MDY', 'YMD'] },
  { name: 'unknownColumns', kind: 'choice', values: ['ignore', 'refuse'] },
  { name: 'encoding' },
  { name: 'sheet' },
];

interface ImportDialogProps {
  /** Such as `/catalog/items/import`. */
  readonly path: string;
  /** How to show the preview's columns. */
  readonly fields?: readonly Field[];
  readonly onClose: () => void;
}

/** Tries the file out first, and offers to import it only if no row is wrong. */
export function ImportDialog({ path, fields = [], onClose }: ImportDialogProps) {
  const { t } = useTranslation();
  const [choice, setChoice] = useState<{ file: File; at: number }>();
  const [options, setOptions] = useState<Record<string, string | undefined>>({});
  const [applied, setApplied] = useState(options);
  const [mapping, setMapping] = useState<Mapping>({});
  const column = Object.entries(mapping).flatMap(([header, field]) => (field ? `${header}:${field}` : []));
  const forgetChoice = useRef<() => void>(null);
  function chooseFile(file: File | null) {
    if (file) setChoice({ file, at: Date.now() });
    setMapping({});
    // Or the browser would not report the same file again, once it is corrected.
    forgetChoice.current?.();
  }
  function upload(query: { dryRun: boolean }) {
    const body = new FormData();
    if (choice) body.set('file', choice.file);
    return request<ImportResult>('POST', path, { query: { ...applied, column, advice: 'screen', ...query }, body });
  }
  const trial = useQuery({
    queryKey: ['import', path, choice?.at, applied, column],
    queryFn: () => upload({ dryRun: true }),
    enabled: choice !== undefined,
    staleTime: 'static',
    gcTime: 0,
  });
  const importing = useSave(() => upload({ dryRun: false }), {
    onSuccess(result) {
      notifyDone(t('import.done', { ...result }));
      onClose();
    },
  });
  const isReady = trial.data?.errorCount === 0 && trial.data.rows > 0 && options === applied;
  const needsOptions =
    trial.isError || Boolean(trial.data?.errorCount || trial.data?.warnings.length) || Object.keys(options).length > 0;
  return (
    <Dialog title={t('action.import')} size={choice ? 820 : 'md'} onClose={onClose}>
      <Stack>
        <FileInput
          label={t('import.file')}
          description={t('import.file.hint')}
          placeholder={t('import.choose')}
          accept=".csv,.tsv,.txt,.xlsx"
          leftSection={<IconFileSpreadsheet size={16} />}
          data-autofocus
          resetRef={forgetChoice}
          onChange={chooseFile}
          value={choice?.file ?? null}
        />
        <ErrorAlert error={trial.error ?? importing.error} />
        {trial.isLoading && <Loading />}
        {trial.data && <Trial result={trial.data} fields={fields} />}
        <ColumnMapping columns={trial.data?.columns ?? []} fields={fields} mapping={mapping} onChange={setMapping} />
        {needsOptions && (
          <SimpleGrid cols={{ base: 2, sm: 5 }} spacing="xs">
            {OPTIONS.map((field) => (
              <FieldInput
                key={field.name}
                field={field}
                label={labelOf(field)}
                placeholder={t('import.automatic')}
                value={options[field.name]}
                onChange={(value) => setOptions({ ...options, [field.name]: value?.toString() })}
              />
            ))}
          </SimpleGrid>
        )}
      </Stack>
      <DialogButtons>
        <Button variant="default" onClick={onClose}>
          {t('action.cancel')}
        </Button>
        {options !== applied && (
          <Button variant="default" onClick={() => setApplied(options)}>
            {t('import.check')}
          </Button>
        )}
        <Button disabled={!isReady} loading={importing.isPending} onClick={() => importing.mutate()}>
          {t('action.import')}
        </Button>
      </DialogButtons>
    </Dialog>
  );
}

function Trial({ result, fields }: { result: ImportResult; fields: readonly Field[] }) {
  const { t } = useTranslation();
  const { errorCount, errors, warnings, columns, preview } = result;
  const read = columns.flatMap(({ field: name }) =>
    name ? (fields.find((field) => field.name === name) ?? { name }) : [],
  );
  return (
    <>
      <Alert color={errorCount > 0 ? 'red' : 'green'} p="sm">
        {t(errorCount > 0 ? 'import.wrong' : 'import.ready', { ...result })}
      </Alert>
      {warnings.length > 0 && (
        <Alert color="yellow" p="sm">
          {warnings.map((warning) => (
            <Text key={warning} size="sm">
              {warning}
            </Text>
          ))}
        </Alert>
      )}
      <Panel title={t(errorCount > 0 ? 'import.errors' : 'import.preview')} padding={0}>
        {errorCount > 0 ? (
          <RowsTable
            label={t('import.errors')}
            rows={errors.slice(0, MAX_ERRORS_SHOWN)}
            columns={[{ name: 'row' }, { name: 'column' }, { name: 'message', kind: 'longText' }]}
          />
        ) : (
          <RowsTable label={t('import.preview')} rows={preview.slice(0, ROWS_SHOWN) as Row[]} columns={read} />
        )}
      </Panel>
    </>
  );
}
