// Runs before `npm start` and `npm test`: installs the dependencies if the lock file changed, then builds.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const root = path.dirname(import.meta.dirname);
const stamp = path.join(root, 'node_modules/.installed-lock');
const lock = createHash('sha256')
  .update(fs.readFileSync(path.join(root, 'package-lock.json')))
  .digest('hex');

if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== lock) {
  console.log('Installing dependencies...');
  execSync('npm ci --include=dev --loglevel=error', { cwd: root, stdio: 'inherit' });
  fs.writeFileSync(stamp, lock);
}
await import('./build.js');
