import type { PluginContext } from 'vibe-erp/api/v1';

export function registerPing({ endpoints, plugin }: PluginContext): void {
  endpoints.register(
    'GET',
    '/ping',
    () => ({ body: { plugin: plugin.id, version: plugin.version, ok: true, message: 'The printing shop is open.' } }),
    { permission: 'printing-shop.plate.read', summary: 'Show that the plug-in runs' },
  );

  endpoints.register('GET', '/echo/{name}', ({ params }) => ({ body: { echoed: params.name } }), {
    permission: 'printing-shop.plate.read',
    summary: 'Repeat a path segment',
  });
}
