import type { UseQueryResult } from '@tanstack/react-query';
import { MenuPage } from './menu-page.js';
import { Panel } from './page.js';
import { Loaded } from './states.js';

/** In place of a screen whose record is still being read, or could not be. */
export function PendingPage({ query }: { query: UseQueryResult }) {
  return (
    <MenuPage>
      <Panel>
        <Loaded query={query}>{() => null}</Loaded>
      </Panel>
    </MenuPage>
  );
}
