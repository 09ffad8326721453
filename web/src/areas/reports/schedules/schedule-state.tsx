import { StatusBadge } from '../../../kit/status-badge.js';
import type { Schedule } from './schedule-draft.js';

export function ScheduleState({ schedule: { paused, lastError } }: { schedule: Schedule }) {
  return <StatusBadge status={paused ? 'PAUSED' : lastError ? 'FAILED' : 'ACTIVE'} />;
}
