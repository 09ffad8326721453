import { Button, Checkbox, SegmentedControl, Text } from '@mantine/core';
import { IconArrowBackUp, IconLanguage, IconPencil, IconPlus } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import { api } from '../../../api/client.js';
import { LANGUAGES, reloadMessages, type Language } from '../../../i18n/language.js';
import { IconButton, RowCommand } from '../../../kit/commands.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Empty, Loaded } from '../../../kit/states.js';
import { LocalTable } from '../../../kit/table/local-table.js';
import { useListState } from '../../../kit/table/use-list-state.js';
import { useEntities } from '../../../metadata/entities.js';
import { WordingDialog } from './wording-dialog.js';
import { loadWordings, type Wording } from './wordings.js';

export function Translations() {
  const { t, i18n } = useTranslation();
  const mayWrite = useCan()('i18n.override.write');
  const entities = useEntities();
  const state = useListState();
  const locale = (Object.keys(LANGUAGES).find((tag) => tag === state.get('locale')) ?? i18n.language) as Language;
  const onlyChanged = state.get('changed') !== undefined;
  const [edited, setEdited] = useState<Partial<Wording>>();
  const wordings = useQuery({
    queryKey: ['wordings', locale, entities],
    queryFn: () => loadWordings(locale, entities),
    placeholderData: keepPreviousData,
  });
  const toolbar = (
    <>
      <SegmentedControl
        size="xs"
        aria-label={t('field.locale')}
        data={Object.entries(LANGUAGES).map(([value, label]) => ({ value, label }))}
        value={locale}
        onChange={(chosen) => state.change({ locale: chosen })}
      />
      <Checkbox
        ml="xs"
        label={t('wording.only-changed')}
        checked={onlyChanged}
        onChange={(event) => state.change({ changed: event.target.checked ? 'true' : undefined })}
      />
    </>
  );
  const actions = (wording: Wording) => (
    <>
      {wording.override !== undefined && (
        <RowCommand
          icon={IconArrowBackUp}
          label={t('wording.reset')}
          subject={wording.id}
          question={{ title: t('wording.reset.question'), message: wording.original ?? t('record.delete.hint') }}
          act={() =>
            api
              .DELETE('/i18n/overrides/{locale}/{key}', { params: { path: { locale, key: wording.id } } })
              .then(reloadMessages)
          }
        />
      )}
      <IconButton icon={IconPencil} label={t('action.edit')} subject={wording.id} onClick={() => setEdited(wording)} />
    </>
  );
  const add = (
    <Button leftSection={<IconPlus size={15} />} onClick={() => setEdited({})}>
      {t('wording.new')}
    </Button>
  );
  return (
    <MenuPage description={t('wording.intro')} actions={mayWrite && add}>
      <Loaded query={wordings}>
        {(rows) => (
          <LocalTable
            label={t('menu.i18n.overrides')}
            rows={rows.filter(({ override }) => !onlyChanged || override !== undefined)}
            isStale={wordings.isPlaceholderData}
            columns={[
              {
                name: 'original',
                label: t('field.Wording.original'),
                kind: 'longText',
                render: (row) => <Original {...row} />,
              },
              { name: 'override', label: t('field.Wording.text'), kind: 'longText' },
            ]}
            textsOf={({ id, original, override }) => [id, original, override]}
            rowActions={mayWrite ? actions : undefined}
            toolbar={toolbar}
            empty={<Empty icon={IconLanguage} title={t('wording.none')} />}
          />
        )}
      </Loaded>
      {edited && <WordingDialog locale={locale} wording={edited} onClose={() => setEdited(undefined)} />}
    </MenuPage>
  );
}

function Original({ id, original }: Wording) {
  return (
    <div style={{ width: 'min(28rem, 38vw)' }}>
      {original}
      <Text size="xs" c="dimmed" ff="monospace">
        {id}
      </Text>
    </div>
  );
}
