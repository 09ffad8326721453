import { Button } from '@mantine/core';
import { IconZoomQuestion } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link, useLocation } from 'react-router';
import { Guarded } from '../account/guarded.js';
import { lazyPart } from '../frame/area.js';
import { MenuPage } from '../kit/menu-page.js';
import { Panel } from '../kit/page.js';
import { Empty } from '../kit/states.js';
import { endpointOf, useEntities } from '../metadata/entities.js';
import { menuAt, useAllMenus } from '../metadata/menus.js';
import { useOperations } from '../metadata/operations.js';

const GenericList = lazyPart(() => import('./generic-list.js'), 'GenericList');
const NewRecord = lazyPart(() => import('./new-record.js'), 'NewRecord');
const StoredRecord = lazyPart(() => import('./stored-record.js'), 'StoredRecord');

/** For every address that no area has: `<path>` is a list, `<path>/new` a new record, and `<path>/<id>` a stored one. */
export function GenericScreen() {
  const find = useOperations();
  const pathname = useLocation().pathname.replace(/\/$/, '');
  const entities = useEntities().flatMap(({ path, ...entity }) => (path ? { ...entity, path } : []));
  const place = menuAt([...entities, ...useAllMenus()], pathname);
  const list = place && find('GET', endpointOf(place));
  if (!place || !list) return <NoSuchScreen />;
  const { path } = place;
  const [tail, ...deeper] = pathname.slice(path.length).split('/').slice(1);

  if (tail === undefined) {
    const Screen = list.answer.type === 'object' ? StoredRecord : GenericList;
    return (
      <Guarded permission={list.permission}>
        <Screen path={path} />
      </Guarded>
    );
  }
  if (tail === 'new' && find('POST', endpointOf(place))) return <NewRecord path={path} />;
  const read = find('GET', `${endpointOf(place)}/{id}`);
  if (!read || deeper.length > 0) return <NoSuchScreen />;
  return (
    <Guarded permission={read.permission}>
      <StoredRecord path={path} id={decodeURIComponent(tail)} />
    </Guarded>
  );
}

function NoSuchScreen() {
  const { t } = useTranslation();
  const home = (
    <Button variant="default" component={Link} to="/">
      {t('menu.home')}
    </Button>
  );
  return (
    <MenuPage title={t('error.not-found')}>
      <Panel>
        <Empty icon={IconZoomQuestion} title={t('error.no-screen')} hint={t('error.no-screen.hint')} action={home} />
      </Panel>
    </MenuPage>
  );
}
