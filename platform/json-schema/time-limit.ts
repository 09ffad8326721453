import { ValidationError } from '../../api/v1/index.js';

const TIME_LIMIT_MS = 200;

/**
 * Starts the clock of one check, and returns what throws once its time is up. Time in which a busy machine does not run
 * this process is not counted, so that a sound value is never refused for others' work.
 */
export function startTimeLimit(): () => void {
  const usageAtStart = process.cpuUsage();
  let nextLook = performance.now() + TIME_LIMIT_MS;
  return () => {
    if (performance.now() < nextLook) return;
    const { user, system } = process.cpuUsage(usageAtStart);
    const left = TIME_LIMIT_MS - (user + system) / 1000;
    if (left <= 0) throw new ValidationError(`Checking this against its schema takes more than ${TIME_LIMIT_MS} ms.`);
    nextLook = performance.now() + left;
  };
}
