import { useWindowEvent } from '@mantine/hooks';
import i18next from 'i18next';
import { useEffect, useId } from 'react';
import { useBlocker } from 'react-router';
import { confirm } from './confirm.js';

/** The router takes one blocker, and a screen may have several forms. */
const unsaved = new Set<string>();

/**
 * Asks before the user leaves with changes.
 * @returns A function to call before navigating right after a save, when this render still counts as changed.
 */
export function useUnsavedChanges(hasChanges: boolean): () => void {
  const id = useId();
  useEffect(() => {
    if (hasChanges) unsaved.add(id);
    return () => void unsaved.delete(id);
  }, [id, hasChanges]);
  return () => void unsaved.delete(id);
}

export function confirmDiscard(): Promise<boolean> {
  const { t } = i18next;
  return confirm({
    title: t('form.unsaved'),
    message: t('form.unsaved.hint'),
    action: t('action.discard'),
    tone: 'danger',
  });
}

export function UnsavedChangesGuard() {
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) => unsaved.size > 0 && currentLocation.pathname !== nextLocation.pathname,
  );
  useEffect(() => {
    if (blocker.state !== 'blocked') return;
    void confirmDiscard().then((isConfirmed) => (isConfirmed ? blocker.proceed() : blocker.reset()));
  }, [blocker]);
  useWindowEvent('beforeunload', (event) => {
    if (unsaved.size > 0) event.preventDefault();
  });
  return null;
}
