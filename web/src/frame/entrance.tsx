import { Suspense } from 'react';
import { SignInScreen } from '../account/sign-in-screen.js';
import { sessionState } from '../api/session.js';
import { Loading } from '../kit/states.js';
import { lazyPart } from './area.js';

const Frame = lazyPart(() => import('./frame.js'), 'Frame');

/** The sign-in screen keeps the address, so a link leads to its screen afterwards. */
export function Entrance() {
  if (sessionState.useValue() === 'signed-out') return <SignInScreen />;
  return (
    <Suspense fallback={<Loading />}>
      <Frame />
    </Suspense>
  );
}
