import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { createBrowserRouter, RouterProvider, type RouteObject } from 'react-router';
import { Guarded } from './account/guarded.js';
import { queryClient } from './api/query-client.js';
import { AREAS } from './frame/areas.js';
import { Entrance } from './frame/entrance.js';
import { ScreenFailure } from './frame/screen-failure.js';
import { lazyPart } from './frame/area.js';
import { cssVariables, styleNonce, theme } from './theme.js';

const StartPage = lazyPart(() => import('./frame/start-page.js'), 'StartPage');
const GenericScreen = lazyPart(() => import('./generic/generic-screen.js'), 'GenericScreen');

const areaRoutes = AREAS.flatMap(({ routes = [] }) => routes).map(
  ({ path, permission, screen: Screen }): RouteObject => ({
    path,
    element: (
      <Guarded key={path} permission={permission}>
        <Screen />
      </Guarded>
    ),
  }),
);

// Of two routes with one path the first wins, so an area's screen replaces the frame's.
const screens = [...areaRoutes, { path: '/', element: <StartPage /> }, { path: '*', element: <GenericScreen /> }];

const router = createBrowserRouter([
  {
    element: <Entrance />,
    errorElement: <ScreenFailure />,
    children: [{ errorElement: <ScreenFailure />, children: screens }],
  },
]);

export function App() {
  return (
    <MantineProvider
      theme={theme}
      cssVariablesResolver={cssVariables}
      getStyleNonce={styleNonce}
      forceColorScheme="light"
    >
      <QueryClientProvider client={queryClient}>
        <Notifications position="bottom-left" limit={3} containerWidth={360} />
        <RouterProvider router={router} />
      </QueryClientProvider>
    </MantineProvider>
  );
}
