import { Badge } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { valueLabel } from '../i18n/labels.js';

/** Green is done, blue is under way, yellow waits for somebody, red went wrong. All else is grey. */
const COLOURS = {
  green: /^(ACTIVE|APPROVED|COMPLETED|INVOICED|PAID|POSTED|RECEIVED|SHIPPED|SUCCEEDED)$/,
  blue: /^(CONFIRMED|IN_PROGRESS|OPEN|QUOTED|RUNNING|STARTED)$/,
  yellow: /^(PARTLY_.*|PAUSED|PENDING|QUEUED|IN_REVIEW|SUBMITTED)$/,
  red: /^(FAILED|HANDLER_MISSING|INCIDENT|OVERDUE|REJECTED|SCRAPPED)$/,
};

export function StatusBadge({ status, color }: { status: string; color?: keyof typeof COLOURS | 'gray' }) {
  useTranslation();
  const usual = Object.entries(COLOURS).find(([, statuses]) => statuses.test(status.toUpperCase()))?.[0];
  return <Badge color={color ?? usual ?? 'gray'}>{valueLabel(status, 'status')}</Badge>;
}
