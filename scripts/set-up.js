// Runs before `npm start`, `npm test` and `npm pack`, so that each works on a fresh clone: installs the dependencies
// unless they match the lock file, then builds. It writes to standard error only, as scripts read `npm pack`'s output.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const root = path.dirname(import.meta.dirname);

// No dependency needs its install script, and ours would call this file again. The last two flags undo what npm
// passes down from `npm install --global` and `npm pack --dry-run`.
const INSTALL = 'npm ci --include=dev --ignore-scripts --loglevel=error --prefix . --global=false --dry-run=false';

function packagesIn(lockFile) {
  const file = path.join(root, lockFile);
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')).packages : {};
}

// npm writes its own list last, so an install that was cut short does not count.
function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([folder, { version, optional }]) => folder === '' || optional || installed[folder]?.version === version,
  );
}

if (!isInstalled()) {
  console.error('Installing dependencies...');
  const { status } = spawnSync(INSTALL, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
await import('./build.js');
