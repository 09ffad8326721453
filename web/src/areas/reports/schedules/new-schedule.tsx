import { Box } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation, useNavigate } from 'react-router';
import { request } from '../../../api/client.js';
import { MenuPage } from '../../../kit/menu-page.js';
import type { Order } from '../parameters/use-order.js';
import type { Schedule } from './schedule-draft.js';
import { ScheduleForm } from './schedule-form.js';

export function NewSchedule() {
  const { t } = useTranslation();
  const navigate = useNavigate();
  // A report's screen hands on what the user was looking at.
  const [start] = useState<Partial<Order>>((useLocation().state as Order | null) ?? {});
  return (
    <MenuPage title={t('reports.schedule.new')}>
      <Box maw={1000}>
        <ScheduleForm
          schedule={start}
          action={t('action.create')}
          onSave={(body) => request<Schedule>('POST', '/reports/schedules', { body })}
          onSuccess={({ id }) => void navigate(`/reports/schedules/${id}`, { replace: true })}
        />
      </Box>
    </MenuPage>
  );
}
