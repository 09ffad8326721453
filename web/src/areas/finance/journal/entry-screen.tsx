import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import type { Schemas } from '../../../api/client.js';
import type { Fact } from '../../../kit/fields/facts.js';
import { Panel } from '../../../kit/page.js';
import { LinkedDocuments } from '../../../kit/record/linked-documents.js';
import { RecordPage } from '../../../kit/record/record-page.js';
import { StatusBadge } from '../../../kit/status-badge.js';
import { RowsTable, type Column } from '../../../kit/table/rows-table.js';
import { Details } from '../../flows/details.js';
import { linkTo } from '../../flows/names.js';
import { NextActions } from '../../flows/next-actions.js';
import { useRelated } from '../../flows/use-related.js';
import { WithRecord } from '../../flows/with-record.js';
import { Money, unlessZero } from '../amounts.js';
import { useReversal } from '../use-reversal.js';
import { ENTRIES, sourceLabel } from './source.js';

type Entry = Schemas['JournalEntry'];

/** These have a `number` where other documents have a `code`. */
const NUMBERED = ['Invoice', 'Payment'];

export function EntryScreen() {
  return <WithRecord<Entry> path={ENTRIES}>{(entry) => <Stored entry={entry} />}</WithRecord>;
}

function Stored({ entry }: { entry: Entry }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const title = t('finance.entry.title', { number: String(entry.number) });
  const reversal = useReversal({
    route: `${ENTRIES}/{id}/reverse`,
    id: entry.id,
    name: title,
    words: 'finance.reverse-entry',
    when: entry.sourceType === 'Manual' && !entry.reversedBy && !entry.reversalOf,
    onSuccess: ({ id }) => void navigate(`${ENTRIES}/${String(id)}`),
  });
  const fields: Fact<Entry>[] = [
    { name: 'date', kind: 'day' },
    { name: 'sourceType', label: t('field.JournalEntry.sourceType'), render: () => sourceLabel(entry.sourceType) },
    { name: 'sourceCode', label: t('field.JournalEntry.sourceCode') },
    linkTo('Partner', 'partnerCode'),
    { name: 'postedBy', label: t('field.JournalEntry.postedBy'), render: () => entry.postedBy.replace(/^user:/, '') },
    { name: 'postedAt', kind: 'instant', label: t('field.JournalEntry.postedAt') },
  ];
  return (
    <RecordPage
      entity="JournalEntry"
      record={entry}
      title={title}
      state={<StatusBadge status={entry.reversedBy ? 'REVERSED' : 'POSTED'} />}
      actions={<NextActions actions={[reversal]} />}
      side={<Documents entry={entry} />}
    >
      <Details entity="JournalEntry" record={{ ...entry, note: entry.description }} fields={fields} />
      <Lines entry={entry} />
    </RecordPage>
  );
}

function Lines({ entry: { lines, total } }: { entry: Entry }) {
  const { t } = useTranslation();
  const footer = <Money amount={total} />;
  const columns: Column<Entry['lines'][number]>[] = [
    { ...linkTo('Account', 'accountCode'), footer: t('field.total') },
    ...(lines.some(({ description }) => description) ? [{ name: 'description', kind: 'longText' } as const] : []),
    { ...unlessZero('debit'), footer },
    { ...unlessZero('credit'), footer },
  ];
  return (
    <Panel title={t('field.lines')} padding={0}>
      <RowsTable label={t('field.lines')} rows={lines} columns={columns} />
    </Panel>
  );
}

function Documents({ entry: { sourceType, sourceCode, reversalOf, reversedBy } }: { entry: Entry }) {
  const { t } = useTranslation();
  const key = NUMBERED.includes(sourceType) ? 'number' : 'code';
  const source = useRelated(sourceType, { [key]: sourceCode }, () => sourceLabel(sourceType));
  const twin = (id: string | null, label: string) => (id ? [{ path: `${ENTRIES}/${id}`, label }] : []);
  const documents = [
    ...source,
    ...twin(reversalOf, t('finance.entry.original')),
    ...twin(reversedBy, t('finance.entry.reversal')),
  ];
  return <LinkedDocuments documents={documents} />;
}
