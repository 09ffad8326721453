import { Box, FileInput } from '@mantine/core';
import { IconPhoto } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { ApiError } from '../../api/api-error.js';
import { request, type Row } from '../../api/client.js';
import { withoutDescriptions } from '../../generic/record-schemas.js';
import { bodyOf } from '../../kit/form/form-data.js';
import { DraftPanel } from '../../kit/form/record-form.js';
import { SchemaForm } from '../../kit/form/schema-form.js';
import { useDraft } from '../../kit/form/use-draft.js';
import { Page } from '../../kit/page.js';
import { useBodySchema } from '../../metadata/operations.js';
import { mapProperties, pickFields, type Schema } from '../../metadata/schema.js';
import { LOGO_TYPES, uploadLogo } from '../company/upload-logo.js';
import { endFirstRun } from './use-first-run.js';

const REQUIRED = ['name', 'currencyCode', 'timeZone'];
const FIELDS = [...REQUIRED, 'taxId', 'email', 'phone', 'street', 'postalCode', 'city', 'region', 'countryCode'];

function useCompanySchema(): Schema {
  const { t } = useTranslation();
  const { properties } = pickFields(withoutDescriptions(useBodySchema('PATCH', '/company')), FIELDS);
  const hints: Record<string, string> = { currencyCode: t('first-run.currency.hint') };
  const hinted = mapProperties(properties, (field, name) => ({ ...field, description: hints[name] }));
  return { type: 'object', properties: hinted, required: REQUIRED };
}

export function SetUp() {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const schema = useCompanySchema();
  const [blank] = useState(() => ({ timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone }));
  const [logo, setLogo] = useState<File | null>(null);
  async function save(_changes: Row, data: Row) {
    // A change may leave any field out, so the server would not miss these.
    const errors = REQUIRED.filter((field) => !data[field]).map((field) => ({ field, message: t('form.required') }));
    if (errors.length > 0) throw new ApiError(400, { errors });
    await request('PATCH', '/company', { body: bodyOf(schema, data) });
    if (logo) await uploadLogo(logo);
  }
  const draft = useDraft({
    record: blank,
    onSave: save,
    done: t('first-run.own.done'),
    onSuccess() {
      endFirstRun();
      void navigate('/', { replace: true });
    },
  });
  const trail = [{ label: t('menu.home'), path: '/' }];
  return (
    <Page title={t('first-run.own')} trail={trail} description={t('first-run.own.later')}>
      <Box maw={860}>
        <DraftPanel draft={draft} action={t('first-run.own.finish')}>
          <SchemaForm schema={schema} scope="Company" data={draft.data} onChange={draft.setData} error={draft.error} />
          <FileInput
            label={t('company.logo')}
            description={t('company.logo.hint')}
            placeholder={t('import.choose')}
            leftSection={<IconPhoto size={15} />}
            accept={LOGO_TYPES}
            maw={400}
            clearable
            clearButtonProps={{ 'aria-label': t('action.clear') }}
            value={logo}
            onChange={setLogo}
          />
        </DraftPanel>
      </Box>
    </Page>
  );
}
