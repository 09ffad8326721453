import { expect, it } from 'vitest';
import { OwnedRegistry } from './owned-registry.js';

it("hides an owner's older start once the newer has started, and shows it again if the newer stops", () => {
  const registry = new OwnedRegistry('handler');
  const [older, newer] = [true, false].map((isStarted) => ({ owner: 'plugin:shop', isStarted }));
  registry.add(older, 'kept', 'old');
  registry.add(older, 'dropped', 'only old');
  const registration = registry.add(newer, 'kept', 'new');
  expect(registry.list()).toEqual(['old', 'only old']);

  newer.isStarted = true;
  expect(registry.list()).toEqual(['new']);
  registration.close();
  expect(registry.find('kept')).toBe('old');
});

it('refuses the same key twice in one start', () => {
  const registry = new OwnedRegistry('handler');
  const registrant = { owner: 'plugin:shop', isStarted: false };
  registry.add(registrant, 'twice', 1);
  expect(() => registry.add(registrant, 'twice', 2)).toThrow(
    "registers the handler 'twice', which plugin:shop already has",
  );
});
