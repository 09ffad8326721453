import { Button, Pill, SimpleGrid } from '@mantine/core';
import { IconFilter } from '@tabler/icons-react';
import i18next from 'i18next';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Dialog, DialogButtons } from '../dialog.js';
import { FieldInput } from '../fields/field-input.js';
import { FieldValue } from '../fields/field-value.js';
import { labelOf, type Field } from '../fields/field.js';
import type { ListChange, ListState } from './use-list-state.js';

export interface Filter extends Field {
  /** Asks for a least and a greatest value, which are sent as `<name>.gte` and `<name>.lte`. */
  readonly range?: boolean;
}

/** One field for each query parameter. */
export function parametersOf(filters: readonly Filter[]): Field[] {
  return filters.flatMap((filter): Field | Field[] => {
    if (filter.kind === 'boolean') return { ...filter, kind: 'choice', values: ['true', 'false'] };
    if (!filter.range) return filter;
    const label = (key: string) => i18next.t(key, { field: labelOf(filter) });
    return [
      { ...filter, name: `${filter.name}.gte`, label: label('table.from') },
      { ...filter, name: `${filter.name}.lte`, label: label('table.to') },
    ];
  });
}

export function Filters({ parameters, state }: { parameters: readonly Field[]; state: ListState }) {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant="default" leftSection={<IconFilter size={15} />} onClick={() => setOpen(true)}>
        {t('table.filter')}
      </Button>
      {parameters
        .filter(({ name }) => state.get(name))
        .map((field) => (
          <Pill
            key={field.name}
            size="md"
            fz="xs"
            withRemoveButton
            removeButtonProps={{
              'aria-label': t('table.remove-filter', { field: labelOf(field) }),
              'aria-hidden': false,
              tabIndex: 0,
            }}
            onRemove={() => state.change({ [field.name]: undefined })}
          >
            {labelOf(field)}:{' '}
            <FieldValue
              field={field.kind === 'status' ? { ...field, kind: 'choice' } : field}
              value={state.get(field.name)}
            />
          </Pill>
        ))}
      {isOpen && <FilterDialog parameters={parameters} state={state} onClose={() => setOpen(false)} />}
    </>
  );
}

function FilterDialog({
  parameters,
  state,
  onClose,
}: {
  parameters: readonly Field[];
  state: ListState;
  onClose: () => void;
}) {
  const { t } = useTranslation();
  const [values, setValues] = useState<ListChange>(() =>
    Object.fromEntries(parameters.map(({ name }) => [name, state.get(name)])),
  );
  function apply(changes: ListChange) {
    state.change(changes);
    onClose();
  }
  return (
    <Dialog title={t('table.filter')} size="lg" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          apply(values);
        }}
      >
        <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
          {parameters.map((field) => (
            <div key={field.name} style={{ gridColumnStart: field.name.endsWith('.gte') ? 1 : undefined }}>
              <FieldInput
                field={field}
                label={labelOf(field)}
                value={values[field.name]}
                onChange={(value) => setValues((others) => ({ ...others, [field.name]: value?.toString() }))}
              />
            </div>
          ))}
        </SimpleGrid>
        <DialogButtons>
          <Button variant="default" onClick={() => apply(noneOf(parameters))}>
            {t('table.clear-filters')}
          </Button>
          <Button type="submit">{t('action.apply')}</Button>
        </DialogButtons>
      </form>
    </Dialog>
  );
}

export const noneOf = (parameters: readonly Field[]): ListChange =>
  Object.fromEntries(parameters.map(({ name }) => [name, undefined]));
