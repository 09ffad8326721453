import { Combobox, Group, Modal, Text, TextInput, useCombobox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useQueries } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { useCan } from '../account/account.js';
import { requestPage } from '../api/client.js';
import { entityLabel } from '../i18n/labels.js';
import { endpointOf, recordCaption, recordPath, useEntities } from '../metadata/entities.js';
import { useMenus } from '../metadata/menus.js';

const SEARCHED_ENTITIES = ['Partner', 'Item', 'SalesOrder', 'PurchaseOrder', 'Invoice', 'WorkOrder'];
const MAX_SCREENS = 8;
const RECORDS_PER_ENTITY = 3;

interface Destination {
  readonly path: string;
  readonly label: string;
  readonly kind?: string;
}

/** Finds a screen by its name, or a record by its code or name. */
export function QuickJump({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const [search, setSearch] = useState('');
  const store = useCombobox({ opened: true });
  const destinations = [...useScreens(search), ...useRecords(search)];
  const first = destinations[0]?.path;
  const { selectFirstOption } = store;
  useEffect(() => void selectFirstOption(), [first, search, selectFirstOption]);

  function go(path: string) {
    onClose();
    void navigate(path);
  }
  return (
    <Modal.Root opened onClose={onClose} size={560} yOffset="14vh" padding="xs">
      <Modal.Overlay backgroundOpacity={0.4} />
      <Modal.Content aria-label={t('frame.jump')} p="xs">
        <Combobox store={store} onOptionSubmit={go}>
          <Combobox.EventsTarget withExpandedAttribute>
            <TextInput
              size="md"
              variant="unstyled"
              data-autofocus
              leftSection={<IconSearch size={18} />}
              aria-label={t('frame.jump')}
              placeholder={t('frame.jump.hint')}
              value={search}
              onChange={(event) => setSearch(event.target.value)}
              onKeyDown={(event) => event.key === 'Escape' && onClose()}
            />
          </Combobox.EventsTarget>
          <Combobox.Options mt={4} aria-label={t('frame.jump')}>
            {destinations.map(({ path, label, kind }) => (
              <Combobox.Option key={path} value={path}>
                <Group justify="space-between" wrap="nowrap">
                  <Text size="sm" truncate>
                    {label}
                  </Text>
                  <Text size="xs" flex="none">
                    {kind}
                  </Text>
                </Group>
              </Combobox.Option>
            ))}
          </Combobox.Options>
          {destinations.length === 0 && <Combobox.Empty>{t('table.no-match')}</Combobox.Empty>}
        </Combobox>
      </Modal.Content>
    </Modal.Root>
  );
}

function useScreens(search: string): Destination[] {
  const words = search.toLowerCase().split(/\s+/);
  const screens = useMenus().map(({ path, label, sectionLabel }) => ({ path, label, kind: sectionLabel }));
  const matching = (textOf: (screen: Destination) => string) =>
    screens.filter((screen) => words.every((word) => textOf(screen).toLowerCase().includes(word)));
  const byName = matching(({ label }) => label);
  const bySection = matching(({ label, kind = '' }) => `${kind} ${label}`);
  return [...new Set([...byName, ...bySection])].slice(0, MAX_SCREENS);
}

function useRecords(typed: string): Destination[] {
  const can = useCan();
  const [search] = useDebouncedValue(typed.trim(), 250);
  const entities = useEntities().filter(({ name, access }) => SEARCHED_ENTITIES.includes(name) && can(access?.read));
  const results = useQueries({
    queries: (search.length < 2 ? [] : entities).map((entity) => ({
      queryKey: ['quick-jump', entity.name, search],
      async queryFn(): Promise<Destination[]> {
        const { rows } = await requestPage(endpointOf(entity), { query: { search, limit: RECORDS_PER_ENTITY } });
        return rows.map((row) => ({
          path: recordPath(entity, row.id),
          label: recordCaption(row),
          kind: entityLabel(entity),
        }));
      },
    })),
  });
  return search === typed.trim() ? results.flatMap(({ data = [] }) => data) : [];
}
