import type { PluginContext } from 'vibe-erp/api/v1';
import { getPlate } from './plates.js';

export function registerApproval({ taskHandlers, jdbc }: PluginContext): void {
  taskHandlers.register({
    key: 'printing_shop.plate.approve',
    async execute({ variables }, { principal }) {
      const { id } = await getPlate(jdbc, variables.plateId);
      const rowsUpdated = await jdbc.update(
        `UPDATE plugin_printingshop__plate SET status = 'APPROVED' WHERE id = :id AND status = 'DRAFT'`,
        { id },
      );
      return { plateApproved: true, approvedBy: principal.label, approvedAt: new Date().toISOString(), rowsUpdated };
    },
  });
}
