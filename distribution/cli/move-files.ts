export const usage = 'Usage: vibe-erp move-files';

export function run(): Promise<number> {
  throw new Error('move-files is not built yet');
}
