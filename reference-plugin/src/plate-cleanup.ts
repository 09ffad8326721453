import type { PluginContext } from 'vibe-erp/api/v1';

export function registerPlateCleanup({ jobs, jdbc, logger }: PluginContext): void {
  jobs.register({
    key: 'printing_shop.plate.cleanup',
    async execute() {
      const counts = await jdbc.query<{ status: string; plates: number }>(
        'SELECT status, count(*) AS plates FROM plugin_printingshop__plate GROUP BY status ORDER BY status',
      );
      logger.info(
        `Plates by status: ${counts.map(({ status, plates }) => `${status} ${plates}`).join(', ') || 'none'}`,
      );
    },
  });
}
