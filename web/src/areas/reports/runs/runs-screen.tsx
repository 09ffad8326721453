import { MenuPage } from '../../../kit/menu-page.js';
import { RunsTable } from './runs-table.js';

export function RunsScreen() {
  return (
    <MenuPage>
      <RunsTable />
    </MenuPage>
  );
}
