import type { Area } from './area.js';

export const AREAS = Object.values(import.meta.glob<Area>('../areas/*/area.ts', { eager: true, import: 'area' }));
