import { expect } from 'vitest';
import { server } from './browser.js';

/** Sets a walk's data up through the API. Gives the answer, and fails the test for a refusal. */
export async function post(path: string, body: object = {}) {
  const reply = await server.admin.post(path, body);
  expect(reply.status, reply.text).toBeLessThan(300);
  return reply.body;
}
