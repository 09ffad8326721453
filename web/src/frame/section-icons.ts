import {
  IconAddressBook,
  IconBuildingBank,
  IconBuildingFactory2,
  IconBuildingWarehouse,
  IconChartBar,
  IconChecklist,
  IconHome,
  IconPuzzle,
  IconReceipt,
  IconRosetteDiscountCheck,
  IconRoute,
  IconServer,
  IconSettings,
  IconTable,
  IconTag,
  IconTool,
  IconTruckDelivery,
  type Icon,
} from '@tabler/icons-react';

const ICONS = new Map<string, Icon>([
  ['/', IconHome],
  ['Administration', IconSettings],
  ['Catalog', IconTag],
  ['Custom', IconTable],
  ['Customization', IconTool],
  ['Finance', IconBuildingBank],
  ['Inventory', IconBuildingWarehouse],
  ['Partners', IconAddressBook],
  ['Production', IconBuildingFactory2],
  ['Purchasing', IconTruckDelivery],
  ['Quality', IconRosetteDiscountCheck],
  ['Reports', IconChartBar],
  ['Sales', IconReceipt],
  ['System', IconServer],
  ['Workflows', IconRoute],
  ['/workflow/tasks', IconChecklist],
]);

/** By a section's name in metadata, or by the path of an entry that is in none. */
export const iconOf = (name: string): Icon => ICONS.get(name) ?? IconPuzzle;
