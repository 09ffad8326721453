import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ApiError } from '../../../api/api-error.js';
import { request, type Row } from '../../../api/client.js';
import { entityLabel } from '../../../i18n/labels.js';
import { standardName } from '../../../kit/fields/standard-names.js';
import { controlOf, gridOf } from '../../../kit/form/default-layout.js';
import { isSame } from '../../../kit/form/form-data.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import { useMetadata } from '../../../metadata/metadata.js';
import type { Schema } from '../../../metadata/schema.js';
import { useReports } from '../library/use-reports.js';
import { useCodes, type Entry } from './use-entry.js';

const LANGUAGES = ['en', 'de', 'zh-CN'];
const SETTINGS = ['template', 'entity', 'permission', 'dataSource', 'dataFile', 'uses'];

const byLanguage = (text: unknown) => (typeof text === 'string' ? { en: text } : text);

export function DefinitionDialog({ entry, onClose }: { entry: Entry; onClose: () => void }) {
  const { t } = useTranslation();
  // What the dialog opened with, so that a version saved meanwhile is not overwritten unseen.
  const [{ path, version: baseVersion, definition }] = useState(entry);
  const schema = useDefinitionSchema(entry);
  const texts = ['title', 'description'].map((name) => controlOf(name));
  const running = [
    { ...gridOf(SETTINGS), label: t('reports.definition.running') },
    controlOf('parameters'),
    { ...controlOf('burstQuery'), options: { multi: true } },
  ];
  async function save(data: Row) {
    const filled = Object.entries(data).filter(([, value]) => !isSame(value, undefined));
    const body = { path, baseVersion, definition: Object.fromEntries(filled) };
    return request('PUT', '/reports/library/definition', { body }).catch((error: unknown) => {
      if (!(error instanceof ApiError)) throw error;
      const errors = error.errors.map((reason) => ({ ...reason, field: reason.field.replace(/^definition\./, '') }));
      throw new ApiError(error.status, { ...error.problem, errors });
    });
  }
  return (
    <FormDialog
      title={t('reports.definition')}
      size="xl"
      schema={schema}
      uiSchema={{ type: 'VerticalLayout', elements: entry.kind === 'report' ? [...texts, ...running] : texts }}
      initial={{ ...definition, title: byLanguage(definition.title), description: byLanguage(definition.description) }}
      onSubmit={save}
      done={t('record.saved')}
      onClose={onClose}
    />
  );
}

function useDefinitionSchema({ files, definition }: Entry): Schema {
  const { t, i18n } = useTranslation();
  const { entities, permissions } = useMetadata();
  const sources = useCodes('/reports/data-sources', 'reports.data-source.read');
  const shared = useReports({ kind: 'resources' }).data ?? [];
  const names = files.map(({ name }) => name);
  const texts = (title: string): Schema => ({
    type: 'object',
    title,
    properties: Object.fromEntries(
      LANGUAGES.map((tag) => [tag, { type: 'string', title: standardName('language', tag, i18n.language) }]),
    ),
  });
  const choice = (title: string, values: readonly string[], labelOf = (value: string) => value): Schema => ({
    type: 'string',
    title,
    oneOf: values.map((value) => ({ const: value, title: labelOf(value) })),
  });
  const sourceLabel = (code: string) => (code === 'views' ? t('reports.source.views') : code);
  const usable = [...shared.map(({ path }) => path), ...(definition.uses ?? [])];
  return {
    type: 'object',
    properties: {
      title: texts(t('reports.title')),
      description: texts(t('field.description')),
      template: choice(
        t('reports.template'),
        names.filter((name) => /\.jrxml$/i.test(name)),
      ),
      entity: choice(
        t('reports.entity'),
        entities.filter(({ path, owner }) => path ?? owner === 'user').map(({ name }) => name),
        (name) => entityLabel({ name }),
      ),
      permission: choice(
        t('reports.permission'),
        permissions.map(({ key }) => key),
      ),
      dataSource: choice(t('reports.source'), ['views', ...(sources ?? [])], sourceLabel),
      dataFile: choice(
        t('reports.data-file'),
        names.filter((name) => !/\.jrxml$/i.test(name)),
      ),
      uses: { type: 'array', title: t('reports.kind.resources'), items: choice('', usable) },
      parameters: { type: 'array', title: t('reports.rules'), description: t('reports.rules.hint') },
      burstQuery: { type: 'string', title: t('reports.burst.query'), description: t('reports.burst.query.hint') },
    },
  };
}
