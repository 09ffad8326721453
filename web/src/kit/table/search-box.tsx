import { TextInput } from '@mantine/core';
import { useDebouncedCallback, useHotkeys } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';

export function SearchBox({ search = '', onSearch }: { search?: string; onSearch: (search: string) => void }) {
  const { t } = useTranslation();
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string>();
  const report = useDebouncedCallback((text: string) => onSearch(text.trim()), 200);
  useHotkeys([['/', () => input.current?.focus()]]);
  return (
    <TextInput
      ref={input}
      type="search"
      w={260}
      maxLength={200}
      aria-label={t('table.search')}
      placeholder={t('table.search')}
      leftSection={<IconSearch size={15} />}
      value={typed ?? search}
      onChange={(event) => {
        setTyped(event.target.value);
        report(event.target.value);
      }}
      onBlur={() => {
        report.flush();
        setTyped(undefined);
      }}
    />
  );
}
