import { useTranslation } from 'react-i18next';
import { MenuPage } from '../../../kit/menu-page.js';
import { FieldTable, NewFieldButton } from './field-table.js';

export function FieldList() {
  const { t } = useTranslation();
  return (
    <MenuPage description={t('custom.field.intro')} actions={<NewFieldButton />}>
      <FieldTable />
    </MenuPage>
  );
}
