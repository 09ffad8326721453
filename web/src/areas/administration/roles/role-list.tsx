import { useTranslation } from 'react-i18next';
import type { Row } from '../../../api/client.js';
import { GenericList } from '../../../generic/generic-list.js';
import { EVERYTHING, type Role } from './use-roles.js';

export function RoleList() {
  const { t } = useTranslation();
  function count(role: Row) {
    const { permissions } = role as Role;
    return permissions.includes(EVERYTHING) ? t('roles.all') : t('roles.count', { count: permissions.length });
  }
  const columns = [{ name: 'code' }, { name: 'name' }, { name: 'description' }, { name: 'permissions', render: count }];
  return <GenericList path="/identity/roles" table={{ columns }} />;
}
