export const usage = 'Usage: vibe-erp backup';

export function run(): Promise<number> {
  throw new Error('backup is not built yet');
}
