import { Menu } from '@mantine/core';
import { IconCode } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';

export function KeysMenuItem() {
  const { t } = useTranslation();
  return (
    <Menu.Item component={Link} to="/auth/api-keys" leftSection={<IconCode size={16} />}>
      {t('menu.auth.api-keys')}
    </Menu.Item>
  );
}
