export const usage = 'Usage: vibe-erp restore';

export function run(): Promise<number> {
  throw new Error('restore is not built yet');
}
