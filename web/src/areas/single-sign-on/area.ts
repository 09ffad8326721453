import { lazyPart, type Area } from '../../frame/area.js';

const loadButton = () => import('./provider-sign-in.js');
const LinkPanel = lazyPart(() => import('./link-panel.js'), 'LinkPanel');

export const area: Area = {
  frameParts: [{ slot: 'sign-in', component: lazyPart(loadButton, 'ProviderSignIn') }],
  routes: [{ path: '/sign-in/callback', screen: lazyPart(loadButton, 'AlreadySignedIn') }],
  recordParts: [{ slot: 'side', order: 10, entities: ['User'], component: LinkPanel }],
};
