import { Checkbox, Group, Text, TextInput, UnstyledButton } from '@mantine/core';
import { IconChevronRight, IconSearch } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../account/account.js';
import { Section } from '../../../kit/form/layouts.js';
import { NoMatch } from '../../../kit/table/list-parts.js';
import { matches } from '../../../kit/table/local-table.js';
import classes from './permission-picker.module.css';
import { usePermissions, type DescribedPermission } from './use-permissions.js';
import { EVERYTHING } from './use-roles.js';

interface PermissionPickerProps {
  readonly value: readonly string[];
  /** Without it, only those that are held are shown. */
  readonly onChange?: (keys: string[]) => void;
}

/** Offers the permissions that the user holds, since nobody can give away more. */
export function PermissionPicker({ value, onChange }: PermissionPickerProps) {
  const { t } = useTranslation();
  const can = useCan();
  const [search, setSearch] = useState('');
  const offered = usePermissions(value).filter(({ key }) => value.includes(key) || (onChange && can(key)));
  const found = offered.filter(({ key, description, group }) => matches(search, [key, description, group]));
  const groups = [...Map.groupBy(found, ({ group }) => group)];
  const hasAll = value.includes(EVERYTHING);
  return (
    <Section label={t('field.permissions')}>
      <Group gap="md" mb="xs">
        {!hasAll && (
          <TextInput
            type="search"
            w={260}
            aria-label={t('roles.search')}
            placeholder={t('roles.search')}
            leftSection={<IconSearch size={15} />}
            value={search}
            onChange={(event) => setSearch(event.target.value)}
            // Enter would send the form that this stands in.
            onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          />
        )}
        {(hasAll || (onChange && can(EVERYTHING))) && (
          <Checkbox
            label={t('roles.everything')}
            checked={hasAll}
            disabled={!onChange}
            onChange={() => onChange?.(hasAll ? value.filter((key) => key !== EVERYTHING) : [...value, EVERYTHING])}
          />
        )}
        {!hasAll && (
          <Text size="sm" c="dimmed" ml="auto" role="status">
            {t('roles.count', { count: value.length })}
          </Text>
        )}
      </Group>
      {!hasAll && groups.length === 0 && search !== '' && <NoMatch onShowAll={() => setSearch('')} />}
      {!hasAll &&
        groups.map(([name, permissions]) => (
          <PermissionGroup
            key={`${name} ${search === ''}`}
            {...{ name, permissions, value, onChange }}
            startsOpen={search !== '' || !onChange}
          />
        ))}
    </Section>
  );
}

interface PermissionGroupProps extends PermissionPickerProps {
  readonly name: string;
  readonly permissions: readonly DescribedPermission[];
  readonly startsOpen: boolean;
}

function PermissionGroup({ name, permissions, startsOpen, value, onChange }: PermissionGroupProps) {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(startsOpen);
  const keys = permissions.map(({ key }) => key);
  const count = keys.filter((key) => value.includes(key)).length;
  function toggle(some: readonly string[]) {
    const others = value.filter((key) => !some.includes(key));
    onChange?.((some.every((key) => value.includes(key)) ? others : [...others, ...some]).sort());
  }
  return (
    <div className={classes.group}>
      <Group gap="xs" wrap="nowrap">
        {onChange && (
          <Checkbox
            aria-label={t('roles.whole-group', { name })}
            checked={count === keys.length}
            indeterminate={count > 0 && count < keys.length}
            onChange={() => toggle(keys)}
          />
        )}
        <UnstyledButton className={classes.opener} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <span>{name}</span>
          <Text span size="xs" c="dimmed" className="figures">
            {onChange ? t('roles.of', { count, total: keys.length }) : count}
          </Text>
          <IconChevronRight size={14} />
        </UnstyledButton>
      </Group>
      {isOpen && (
        <div className={classes.permissions}>
          {permissions.map(({ key, description }) => (
            <Checkbox
              key={key}
              label={description}
              description={key}
              checked={value.includes(key)}
              aria-readonly={!onChange}
              onChange={() => toggle([key])}
            />
          ))}
        </div>
      )}
    </div>
  );
}
