import type { PluginContext } from 'vibe-erp/api/v1';
import { SELECT_PLATES } from './plates.js';

const MAX_PLATES = 50;

const side = (description: string) => ({ type: 'integer', minimum: 1, maximum: 100_000, description });

export function registerPlateTool({ tools, jdbc }: PluginContext): void {
  tools.register<{ widthMm: number; heightMm: number }>({
    name: 'find_plates_for_press',
    description: `Find the plates that fit a press of a given format, turned if need be. Gives the ${MAX_PLATES} largest.`,
    inputSchema: {
      type: 'object',
      properties: { widthMm: side("The press's width."), heightMm: side("The press's height.") },
      required: ['widthMm', 'heightMm'],
      additionalProperties: false,
    },
    permission: 'printing-shop.plate.read',
    tags: ['printing'],
    effect: 'reads',
    execute: async ({ widthMm, heightMm }) => ({
      plates: await jdbc.query(
        `${SELECT_PLATES}
         WHERE (width_mm <= :widthMm AND height_mm <= :heightMm) OR (width_mm <= :heightMm AND height_mm <= :widthMm)
         ORDER BY width_mm * height_mm DESC, code LIMIT :max`,
        { widthMm, heightMm, max: MAX_PLATES },
      ),
    }),
  });
}
