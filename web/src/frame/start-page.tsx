import { Anchor, SimpleGrid, Stack } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Page, Panel } from '../kit/page.js';
import { Empty } from '../kit/states.js';
import { sectionsOf, useMenus } from '../metadata/menus.js';

/** Every screen that the user may open. */
export function StartPage() {
  const { t } = useTranslation();
  const sections = sectionsOf(useMenus());
  return (
    <Page title={t('menu.home')}>
      {sections.length === 0 && <Empty title={t('frame.no-screens')} hint={t('frame.no-screens.hint')} />}
      <SimpleGrid cols={{ base: 1, xs: 2, md: 4 }}>
        {sections.map(({ name, label, entries }) => (
          <Panel key={name} title={label}>
            <Stack gap={6} align="start">
              {entries.map((entry) => (
                <Anchor key={entry.path} component={Link} to={entry.path}>
                  {entry.label}
                </Anchor>
              ))}
            </Stack>
          </Panel>
        ))}
      </SimpleGrid>
    </Page>
  );
}
