import fs from 'node:fs';

// One test file for all walks, so that they share a server and a browser. Each is a `describe`, for `vitest -t`.
await import('./browser.js');
for (const name of fs.readdirSync(new URL('./walks', import.meta.url)).sort()) {
  await import(/* @vite-ignore */ new URL(`./walks/${name}`, import.meta.url).pathname);
}
