import { Button, Code } from '@mantine/core';
import { IconPlus, IconTable } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { entityLabel } from '../../../i18n/labels.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Empty } from '../../../kit/states.js';
import { LocalTable } from '../../../kit/table/local-table.js';
import { useMetadata } from '../../../metadata/metadata.js';
import { USER } from '../definitions.js';
import { EntityDialog } from './entity-dialog.js';

export function EntityList() {
  const { t } = useTranslation();
  const { entities, customFields } = useMetadata();
  const [isCreating, setCreating] = useState(false);
  const rows = entities
    .filter(({ owner }) => owner === USER)
    .map((entity) => ({ ...entity, fields: customFields.filter((field) => field.entity === entity.name).length }));
  const create = (
    <Button leftSection={<IconPlus size={15} />} onClick={() => setCreating(true)}>
      {t('custom.entity.new')}
    </Button>
  );
  return (
    <MenuPage actions={create}>
      <LocalTable
        label={t('menu.metadata.entities')}
        rows={rows}
        columns={[
          { name: 'label', render: entityLabel },
          { name: 'name', label: t('field.CustomEntity.name'), render: ({ name }) => <Code>{name}</Code> },
          { name: 'description' },
          { name: 'fields', label: t('designer.fields'), kind: 'integer' },
        ]}
        textsOf={(entity) => [entityLabel(entity), entity.name, entity.description]}
        rowLink={({ name }) => `/metadata/entities/${name}`}
        empty={<Empty icon={IconTable} title={t('custom.entity.none')} hint={t('custom.entity.intro')} />}
      />
      {isCreating && <EntityDialog onClose={() => setCreating(false)} />}
    </MenuPage>
  );
}
