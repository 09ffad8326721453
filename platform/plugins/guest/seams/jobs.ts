import type { JobSeams } from '../../../../api/v1/index.js';
import { callHost, registerCallback } from '../host.js';

export const jobSeams: JobSeams = {
  jobs: {
    register(handler) {
      if (typeof handler?.execute !== 'function') throw new TypeError('jobs.register: give { key, execute(job) {} }.');
      const { key, concurrent } = handler;
      return registerCallback(
        'jobs.register',
        { key, concurrent },
        async (...args: Parameters<typeof handler.execute>) => {
          await handler.execute(...args);
        },
      );
    },
    enqueue: (handlerKey, data, options) => callHost('jobs.enqueue', { handlerKey, data, options }),
    schedule: (schedule) => callHost('jobs.schedule', { ...schedule }),
    unschedule: (scheduleKey) => callHost('jobs.unschedule', { scheduleKey }),
  },
};
