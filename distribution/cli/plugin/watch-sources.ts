import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isIgnored } from '../../../platform/plugins/package/package-files.js';

const LOOK_EVERY_MS = 100;

/**
 * Notices saves by looking, as the system's notices miss an editor's rename and a container's or network's folder, and
 * would have to cover all of node_modules.
 */
export class SourceWatch {
  /** Modules that the plug-in imports from outside its folder. */
  private outside: readonly string[] = [];
  private seen: string;

  constructor(private readonly folder: string) {
    this.seen = this.look();
  }

  /** @param inputs The bundle's modules, by their paths from the folder. */
  follow(inputs: readonly string[]): void {
    this.outside = inputs.filter((input) => input.startsWith('../') && !input.includes('node_modules/'));
  }

  /** Waits until the files differ from when this last returned, and have stopped changing. False once aborted. */
  async nextSave(signal: AbortSignal): Promise<boolean> {
    for (let before = this.seen; !signal.aborted; await sleep(LOOK_EVERY_MS)) {
      const now = this.look();
      if (now !== this.seen && now === before) {
        this.seen = now;
        return true;
      }
      before = now;
    }
    return false;
  }

  private look(): string {
    return [...this.filesIn(''), ...this.outside].map((name) => `${name} ${this.stampOf(name)}`).join('\n');
  }

  // A file or folder that cannot be read counts as gone. The build that follows says why.
  private stampOf(name: string): string {
    try {
      const { ino, size, ctimeMs } = fs.statSync(path.join(this.folder, name));
      return `${ino} ${size} ${ctimeMs}`;
    } catch {
      return 'gone';
    }
  }

  private filesIn(parent: string): string[] {
    try {
      return fs
        .readdirSync(path.join(this.folder, parent), { withFileTypes: true })
        .filter(({ name }) => !isIgnored(name))
        .flatMap((entry) => {
          const name = path.join(parent, entry.name);
          return entry.isDirectory() ? this.filesIn(name) : name;
        });
    } catch {
      return [];
    }
  }
}
