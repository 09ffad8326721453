#!/usr/bin/env node
import { existsSync } from 'node:fs';

const main = new URL('../../dist/distribution/cli/main.js', import.meta.url);
if (!existsSync(main)) {
  console.error("vibe-erp is not built yet: run 'npm install' in its folder.");
  process.exit(1);
}
await import(main.href);
