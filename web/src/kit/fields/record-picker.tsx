import { Combobox, Loader, Text, TextInput, useCombobox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { requestPage, type Query, type Row } from '../../api/client.js';
import { endpointOf, isSearchable, recordCaption, recordNames, type Entity } from '../../metadata/entities.js';
import type { Reference } from './field.js';
import type { InputProps } from './input-props.js';
import { useReadableEntity, useReferencedRecord } from './use-references.js';

const SHOWN = 20;
const MAX_PAGE = 1000;

interface RecordPickerProps extends InputProps<string> {
  readonly entity: string;
  /** Which of the record's fields is the value: its code if left out. */
  readonly by?: Reference['by'];
  /** Narrows the list: `{ type: ['CUSTOMER', 'BOTH'] }`. */
  readonly filter?: Query;
  /** Gets the whole record, when one is taken from the list. */
  readonly onPick?: (record: Row) => void;
}

/** Searches on the server. A user who may not list the entity can still type a code. */
export function RecordPicker({ entity: name, by = 'code', filter, onPick, ...input }: RecordPickerProps) {
  const entity = useReadableEntity(name);
  if (entity) return <SearchingPicker {...input} {...{ entity, by, filter, onPick }} />;
  return (
    <TextInput
      {...input}
      value={input.value ?? ''}
      onChange={(event) => input.onChange(event.target.value || undefined)}
    />
  );
}

type SearchingPickerProps = Omit<RecordPickerProps, 'entity' | 'by'> & { entity: Entity; by: Reference['by'] };

function SearchingPicker({ entity, by, filter, value, onChange, onPick, ...input }: SearchingPickerProps) {
  const { t } = useTranslation();
  const store = useCombobox();
  const [typed, setTyped] = useState<string>();
  const chosen = useReferencedRecord({ entity: entity.name, by }, value ?? undefined);
  const { matches, error } = useMatches(entity, store.dropdownOpened ? (typed ?? '').trim() : undefined, filter);
  const { selectFirstOption } = store;
  useEffect(() => void (typed && matches && selectFirstOption()), [typed, matches, selectFirstOption]);

  function settle(record: Row | undefined, otherwise: string | undefined) {
    onChange(record ? String(record[by]) : otherwise);
    if (record) onPick?.(record);
    setTyped(undefined);
    store.closeDropdown();
  }
  // What matches no record is kept as typed, for the server to refuse with its reason.
  function takeTyped() {
    if (typed === undefined) return store.closeDropdown();
    const text = typed.trim();
    const exact = matches?.find((record) => recordNames(record)[0]?.toLowerCase() === text.toLowerCase());
    settle(exact ?? (text && matches?.length === 1 ? matches[0] : undefined), text || undefined);
  }
  return (
    <Combobox
      store={store}
      width="max-content"
      position="bottom-start"
      keepMounted={false}
      onOptionSubmit={(key) =>
        settle(
          matches?.find((record) => record[by] === key),
          key,
        )
      }
    >
      <Combobox.Target withExpandedAttribute>
        <TextInput
          {...input}
          value={typed ?? (chosen ? recordCaption(chosen) : (value ?? ''))}
          styles={{ input: { textOverflow: 'ellipsis' } }}
          rightSection={
            store.dropdownOpened && !matches && !error ? <Loader size={14} /> : <Combobox.Chevron size="sm" />
          }
          rightSectionPointerEvents="none"
          onChange={(event) => {
            setTyped(event.target.value);
            store.openDropdown();
          }}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || typed === undefined || (typed && matches?.length)) return;
            event.preventDefault();
            takeTyped();
          }}
          onFocus={(event) => event.target.select()}
          onClick={() => store.openDropdown()}
          onBlur={takeTyped}
        />
      </Combobox.Target>
      <Combobox.Dropdown miw={240} maw={440}>
        <Combobox.Options mah={264} style={{ overflowY: 'auto' }} aria-label={t('input.matches')}>
          {matches?.map((record) => (
            <Combobox.Option key={String(record.id)} value={String(record[by])}>
              <Text span inherit fw={600} mr={6}>
                {recordNames(record)[0]}
              </Text>{' '}
              {recordNames(record)[1]}
            </Combobox.Option>
          ))}
        </Combobox.Options>
        {!matches?.length && (
          <Combobox.Empty>{error?.message ?? t(matches ? 'table.no-match' : 'state.loading')}</Combobox.Empty>
        )}
      </Combobox.Dropdown>
    </Combobox>
  );
}

/** No matches are given while they would be those of an earlier search, so that Enter never takes a wrong record. */
function useMatches(entity: Entity, typed: string | undefined, filter: Query = {}) {
  const [search] = useDebouncedValue(typed, typed ? 150 : 0);
  const isCurrent = search !== undefined && search === typed;
  const { data, error } = useQuery({
    queryKey: ['matches', entity.name, search, filter],
    enabled: isCurrent,
    async queryFn({ signal }) {
      const list = (query: Query) => requestPage(endpointOf(entity), { query: { ...filter, ...query }, signal });
      const wanted = (search ?? '').toLowerCase();
      const { rows } = await list(isSearchable(entity) ? { search, limit: SHOWN } : { limit: MAX_PAGE });
      const found = isSearchable(entity)
        ? rows
        : rows.filter((row) => recordCaption(row).toLowerCase().includes(wanted));
      const isExact = (row: Row) => Number(recordNames(row)[0]?.toLowerCase() === wanted);
      return found.sort((one, other) => isExact(other) - isExact(one)).slice(0, SHOWN);
    },
  });
  return { matches: isCurrent ? data : undefined, error };
}
