import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Content } from '../../platform/files/checksum.js';
import { flushFolder } from '../../platform/files/blobs/disk-blobs.js';

/** Brings files into a folder by renaming, so that it can be undone. What they replace is set aside, never deleted. */
export class FolderChange {
  // Servers ignore names that start with a dot.
  private readonly staging: string;
  private readonly aside: string;
  private readonly incoming = new Set<string>();
  private readonly outgoing = new Set<string>();
  private readonly moves: { from: string; to: string }[] = [];

  constructor(
    private readonly folder: string,
    private readonly fileMode: number,
  ) {
    const suffix = randomBytes(4).toString('hex');
    this.staging = path.join(folder, `.restoring-${suffix}`);
    this.aside = path.join(folder, `.replaced-${suffix}`);
  }

  async stage(segments: readonly [string, ...string[]], content: Content): Promise<void> {
    const file = path.join(this.staging, ...segments);
    await fs.promises.mkdir(path.dirname(file), { recursive: true });
    await fs.promises.writeFile(file, content, { mode: this.fileMode, flush: true });
    await flushFolder(path.dirname(file));
    this.incoming.add(segments[0]);
  }

  setAside(names: readonly string[]): void {
    for (const name of names) this.outgoing.add(name);
  }

  async apply(): Promise<void> {
    if (this.outgoing.size > 0) fs.mkdirSync(this.aside, { mode: 0o700 });
    for (const name of this.outgoing) this.move(name, this.folder, this.aside);
    for (const name of this.incoming) this.move(name, this.staging, this.folder);
    if (this.moves.length === 0) return;
    await flushFolder(this.folder);
  }

  keep(warn: (text: string) => void): void {
    fs.rmSync(this.staging, { recursive: true, force: true });
    if (this.outgoing.size > 0) warn(`Moved ${[...this.outgoing].join(', ')} to ${this.aside}.`);
  }

  undo(): void {
    for (const { from, to } of this.moves.splice(0).reverse()) fs.renameSync(to, from);
    if (fs.existsSync(this.staging)) fs.rmSync(this.staging, { recursive: true });
    if (fs.existsSync(this.aside)) fs.rmdirSync(this.aside);
  }

  private move(name: string, source: string, target: string): void {
    const move = { from: path.join(source, name), to: path.join(target, name) };
    fs.renameSync(move.from, move.to);
    this.moves.push(move);
  }
}
