import { useSyncExternalStore } from 'react';

/** A value that code outside React changes and components follow. */
export function createStore<Value>(initial: Value) {
  let value = initial;
  const listeners = new Set<() => void>();
  const subscribe = (listener: () => void) => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  };
  return {
    useValue: () => useSyncExternalStore(subscribe, () => value),
    set(next: Value): void {
      value = next;
      for (const listener of [...listeners]) listener();
    },
    until: (isReached: (value: Value) => boolean) =>
      new Promise<void>((resolve) => {
        const stop = subscribe(() => {
          if (!isReached(value)) return;
          stop();
          resolve();
        });
      }),
  };
}
