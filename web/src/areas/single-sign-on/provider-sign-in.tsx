import { Button, Divider } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { Navigate, useNavigate } from 'react-router';
import { openSession, sessionState } from '../../api/session.js';
import { ErrorAlert } from '../../kit/states.js';
import { CALLBACK_PATH, currentAddress, leaveForProvider, redeem, takeAttempt, useIsOffered } from './attempt.js';

const CHANNEL = 'vibe-erp.signed-in';

/** The button on the sign-in form. The provider sends the browser back to that form, where this finishes. */
export function ProviderSignIn() {
  const { t } = useTranslation();
  const isOffered = useIsOffered();
  const isExpired = sessionState.useValue() === 'expired';
  const finishing = useFinishing();
  const leaving = useMutation({
    mutationFn: (tab: Window | null) => (tab ? leaveForProvider(tab) : leaveForProvider(window, currentAddress())),
    onError: (_error, tab) => tab?.close(),
  });
  useSignInOfOtherTab(isExpired);

  function start() {
    finishing.reset();
    // Leaving this tab would lose what was typed under the expired session.
    const tab = isExpired ? window.open() : null;
    if (tab) tab.opener = null;
    leaving.mutate(tab);
  }
  if (!isOffered) return null;
  return (
    <>
      <Divider label={t('single-sign-on.or')} />
      <ErrorAlert error={leaving.error ?? finishing.error} />
      <Button variant="default" loading={leaving.isPending || finishing.isPending} onClick={start}>
        {t('single-sign-on.sign-in')}
      </Button>
    </>
  );
}

/** Another tab has signed in while this one was at the provider. */
export function AlreadySignedIn() {
  return <Navigate to="/" replace />;
}

function useFinishing() {
  const navigate = useNavigate();
  const finishing = useMutation({
    async mutationFn(query: string) {
      const attempt = takeAttempt();
      await navigate(attempt?.returnTo ?? '/', { replace: true });
      openSession(await redeem(attempt, query));
      const channel = new BroadcastChannel(CHANNEL);
      channel.postMessage(null);
      channel.close();
      if (attempt?.returnTo === undefined) window.close();
    },
    gcTime: 0,
  });
  const { mutate } = finishing;
  useEffect(() => {
    if (location.pathname !== CALLBACK_PATH) return;
    const query = location.search;
    // At once, so that the code neither stays in the history nor is sent twice.
    history.replaceState(history.state, '', '/');
    mutate(query);
  }, [mutate]);
  return finishing;
}

/** The session then takes up the stored refresh token, and expires again if that is somebody else's. */
function useSignInOfOtherTab(isExpired: boolean): void {
  useEffect(() => {
    if (!isExpired) return;
    const channel = new BroadcastChannel(CHANNEL);
    channel.onmessage = () => sessionState.set('signed-in');
    return () => channel.close();
  }, [isExpired]);
}
