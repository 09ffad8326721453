import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { request, type Row } from '../../../api/client.js';
import { gridOf } from '../../../kit/form/default-layout.js';
import { bodyOf } from '../../../kit/form/form-data.js';
import { DraftPanel } from '../../../kit/form/record-form.js';
import { useReasons } from '../../../kit/form/refusal.js';
import { SchemaForm } from '../../../kit/form/schema-form.js';
import { useDraft } from '../../../kit/form/use-draft.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { useBodySchema } from '../../../metadata/operations.js';
import type { Schema } from '../../../metadata/schema.js';
import { EntryGrid, type DraftLine } from './entry-grid.js';
import { ENTRIES } from './source.js';

const BLANK = { lines: [] };
const HEAD = gridOf(['description', 'date', 'reference']);

export function NewEntry() {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const body = useBodySchema('POST', ENTRIES);
  const draft = useDraft({
    record: BLANK,
    onSave: (_changes, data) => request('POST', ENTRIES, { body: bodyOf(body, data) }),
    done: t('finance.posted'),
    onSuccess: ({ id }: Row) => void navigate(`${ENTRIES}/${String(id)}`, { replace: true }),
  });
  const { data, error, setData } = draft;
  const schema: Schema = {
    type: 'object',
    properties: {
      description: { type: 'string' },
      date: { type: 'string', format: 'date', description: t('hint.date') },
      reference: { type: 'string', title: t('finance.entry.voucher') },
    },
  };
  return (
    <MenuPage title={t('finance.entry.new')} description={t('finance.entry.new.hint')}>
      <DraftPanel draft={draft} action={t('finance.post')}>
        <SchemaForm {...{ schema, data, error }} uiSchema={HEAD} onChange={setData} />
        <EntryGrid
          lines={data.lines as DraftLine[]}
          reasons={useReasons(error, data)}
          onChange={(lines) => setData({ ...data, lines })}
        />
      </DraftPanel>
    </MenuPage>
  );
}
