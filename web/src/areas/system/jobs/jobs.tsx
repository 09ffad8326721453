import { Button, Tabs } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import { useCan } from '../../../account/account.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Handlers } from './handlers.js';
import { useHandlerKeys } from './job.js';
import { Runs } from './runs.js';
import { ScheduleDialog, Schedules } from './schedules.js';

const TABS = Object.entries({ runs: Runs, schedules: Schedules, handlers: Handlers });

export function Jobs() {
  const { t } = useTranslation();
  const can = useCan();
  const keys = useHandlerKeys();
  const [parameters, setParameters] = useSearchParams();
  const [isScheduling, setScheduling] = useState(false);
  const tab = TABS.find(([name]) => name === parameters.get('tab'))?.[0] ?? 'runs';
  const schedule = (
    <Button leftSection={<IconPlus size={15} />} onClick={() => setScheduling(true)}>
      {t('jobs.schedule.new')}
    </Button>
  );
  return (
    <MenuPage actions={can('jobs.schedule.manage') && schedule}>
      <Tabs
        value={tab}
        onChange={(chosen) => setParameters({ tab: chosen ?? tab }, { replace: true })}
        keepMounted={false}
      >
        <Tabs.List mb="md">
          {TABS.map(([name]) => (
            <Tabs.Tab key={name} value={name}>
              {t(`jobs.${name}`)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {TABS.map(([name, List]) => (
          <Tabs.Panel key={name} value={name}>
            <List keys={keys} />
          </Tabs.Panel>
        ))}
      </Tabs>
      {isScheduling && (
        <ScheduleDialog
          keys={keys}
          onSuccess={() => setParameters({ tab: 'schedules' })}
          onClose={() => setScheduling(false)}
        />
      )}
    </MenuPage>
  );
}
