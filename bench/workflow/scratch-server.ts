import fs from 'node:fs';
import path from 'node:path';
import { Server } from '../server.js';

/** Runs `work` against a server and database of its own below `parent`, with a plug-in made of `files`. */
export async function withScratchPlugin<Result>(
  parent: string,
  files: Readonly<Record<string, string>>,
  work: (server: Server) => Promise<Result>,
): Promise<Result> {
  const folder = fs.mkdtempSync(path.join(parent, 'vibe-erp-workflow-'));
  const manifest = 'id: scratch\nversion: 1.0.0\napi: "^1"\n';
  for (const [name, content] of Object.entries({ ...files, 'plugin.yml': manifest })) {
    const file = path.join(folder, 'plugins/scratch', name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
  try {
    return await Server.during(folder, work);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
