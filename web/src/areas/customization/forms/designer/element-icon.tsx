import { IconAlignLeft, IconColumns3, IconFolder, IconForms, IconLayoutNavbar, IconSection } from '@tabler/icons-react';

const ICONS = new Map([
  ['Control', IconForms],
  ['HorizontalLayout', IconColumns3],
  ['Categorization', IconLayoutNavbar],
  ['Category', IconFolder],
  ['Label', IconAlignLeft],
]);

export function ElementIcon({ type }: { type: string }) {
  const Icon = ICONS.get(type) ?? IconSection;
  return <Icon size={15} color="var(--mantine-color-gray-6)" />;
}
