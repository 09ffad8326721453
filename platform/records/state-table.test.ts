import { expect, it } from 'vitest';
import { message } from '../../api/v1/index.js';
import { StateTable } from './state-table.js';

const states = new StateTable(message('shop.order'), { confirm: ['DRAFT'], cancel: ['DRAFT', 'CONFIRMED'] });

it('offers the actions that a state allows', () => {
  expect(states.actionsFrom('DRAFT')).toEqual(['confirm', 'cancel']);
  expect(states.actionsFrom('CONFIRMED')).toEqual(['cancel']);
});

it('refuses an action from another state with 409, naming the states that would do', () => {
  const order = { code: 'SO-1', status: 'CONFIRMED' } as const;
  const args = expect.objectContaining({ ...order, action: 'confirm', allowed: ['DRAFT'] });
  states.require('cancel', order);
  expect(() => states.require('confirm', order)).toThrow(
    expect.objectContaining({ status: 409, translatable: expect.objectContaining({ args }) }),
  );
});
