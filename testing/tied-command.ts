// The `vibe-erp` command, tied to the process that started it: however that ends, its end of our standard input closes.
process.stdin.on('end', () => process.kill(process.pid, 'SIGTERM'));
process.stdin.resume().unref();

await import(new URL('../../distribution/bin/vibe-erp.js', import.meta.url).href);
