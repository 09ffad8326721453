import { ActionIcon, Button, Checkbox, Menu, Popover, Stack } from '@mantine/core';
import { IconColumns3, IconDownload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import type { Query } from '../../api/client.js';
import { download } from '../../api/download.js';
import { labelOf, type Field } from '../fields/field.js';
import { notifyFailure } from '../use-action.js';

const FORMATS = { xlsx: 'Excel (XLSX)', csv: 'CSV' };

/** Saves every page of a list, as it is searched, filtered and sorted. */
export function ExportMenu({ path, query }: { path: string; query?: Query }) {
  const { t } = useTranslation();
  const exporting = useMutation({
    mutationFn: (format: string) => download(path, { query: { ...query, format } }),
    onError: notifyFailure,
  });
  return (
    <Menu>
      <Menu.Target>
        <Button variant="default" leftSection={<IconDownload size={15} />} loading={exporting.isPending}>
          {t('action.export')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {Object.entries(FORMATS).map(([format, name]) => (
          <Menu.Item key={format} onClick={() => exporting.mutate(format)}>
            {name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

interface ColumnChooserProps {
  readonly columns: readonly Field[];
  readonly shown: readonly Field[];
  readonly onChoose: (choice: Record<string, boolean>) => void;
}

export function ColumnChooser({ columns, shown, onChoose }: ColumnChooserProps) {
  const { t } = useTranslation();
  return (
    <Popover position="bottom-end" trapFocus returnFocus>
      <Popover.Target>
        <ActionIcon variant="default" size="var(--control-height)" aria-label={t('table.columns')}>
          <IconColumns3 size={16} />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown mah="60vh" style={{ overflowY: 'auto' }}>
        <Stack gap="xs">
          {columns.slice(1).map((column) => (
            <Checkbox
              key={column.name}
              size="xs"
              label={labelOf(column)}
              checked={shown.includes(column)}
              onChange={(event) => onChoose({ [column.name]: event.target.checked })}
            />
          ))}
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
}
