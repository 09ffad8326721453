import { Counter, Gauge, Histogram, Registry } from 'prom-client';

/** What this process counts as it works. No label takes its value from a request, so the series stay few. */
export const INSTRUMENTS = new Registry();

const registers = [INSTRUMENTS];
const SECONDS = [0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, 60];

export const requests = new Counter({
  name: 'vibe_erp_http_requests_total',
  help: 'Requests that have ended, by the pattern of their route',
  labelNames: ['method', 'route', 'status'] as const,
  registers,
});

export const requestSeconds = new Histogram({
  name: 'vibe_erp_http_request_duration_seconds',
  help: 'Time from the arrival of a request to the end of its answer',
  labelNames: ['method', 'route'] as const,
  buckets: SECONDS,
  registers,
});

export const renderSeconds = new Histogram({
  name: 'vibe_erp_render_duration_seconds',
  help: 'Time that a render or a check of a template took in its thread',
  labelNames: ['outcome'] as const,
  buckets: [...SECONDS, 600],
  registers,
});

export const renders = new Gauge({
  name: 'vibe_erp_renders',
  help: 'Renders that are running, or waiting for a thread',
  labelNames: ['state'] as const,
  registers,
});

export const sandboxCallSeconds = new Histogram({
  name: 'vibe_erp_sandbox_call_duration_seconds',
  help: 'Time of a call into a plug-in, with its wait for an instance',
  labelNames: ['plugin', 'outcome'] as const,
  buckets: SECONDS,
  registers,
});

export const sandboxCalls = new Gauge({
  name: 'vibe_erp_sandbox_calls',
  help: 'Calls into a plug-in that are running or waiting',
  labelNames: ['plugin'] as const,
  registers,
});

export const sandboxStarts = new Counter({
  name: 'vibe_erp_sandbox_instances_started_total',
  help: 'Sandbox instances started, for more load or in place of one that broke a limit',
  labelNames: ['plugin'] as const,
  registers,
});
