import type { Host } from '../../../testing/host.js';
import { oneLine } from '../reports/terminal.js';
import { printWarnings } from './build.js';
import { pack } from './pack.js';
import type { SourceWatch } from './watch-sources.js';

const CHANGED_MIGRATION = /\.sql (was changed after|was applied earlier|is new, but sorts)/i;
const START_AFRESH = 'If that migration is not released yet, you can instead start plugin dev again on empty data.';

/** Builds a plug-in, and has a running server take it in place of the last version. */
export class Reloader {
  private running: Uint8Array | undefined;
  private hasFailed = false;

  constructor(
    private readonly host: Host,
    private readonly folder: string,
    private readonly watch: SourceWatch,
  ) {}

  /** Says how it went, and never throws: the next save may mend it. */
  async reload(): Promise<void> {
    const startedAt = performance.now();
    try {
      const { manifest, zip, inputs, warnings } = await pack(this.folder);
      this.watch.follow(inputs);
      const isUnchanged = this.running !== undefined && Buffer.compare(zip, this.running) === 0;
      if (isUnchanged && !this.hasFailed) return;
      printWarnings(warnings);
      if (!isUnchanged) await this.install(zip);
      const milliseconds = Math.round(performance.now() - startedAt);
      console.log(`${this.running ? 'Reloaded' : 'Loaded'} ${manifest.id} ${manifest.version} in ${milliseconds} ms`);
      this.running = zip;
      this.hasFailed = false;
    } catch (error) {
      this.hasFailed = true;
      const outcome = this.running ? 'The last good version keeps running.' : 'It is loaded once it is mended.';
      console.error(`error: ${(error as Error).message}\n${outcome}`);
    }
  }

  private async install(zip: Uint8Array): Promise<void> {
    const { status, body, text } = await this.host.admin.post('plugins', zip, { 'content-type': 'application/zip' });
    if (status < 300) return;
    const cause = oneLine(body?.message ?? text);
    throw new Error(CHANGED_MIGRATION.test(cause) ? `${cause}\n${START_AFRESH}` : cause);
  }
}
