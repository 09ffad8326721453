// Loaded into a server before its own code. Every five seconds it prints what is left after a full collection.
import { isMainThread } from 'node:worker_threads';

function report() {
  globalThis.gc();
  const { rss, heapUsed, external } = process.memoryUsage();
  console.error(`memory ${Date.now()} ${rss} ${heapUsed + external}`);
}

if (isMainThread) {
  setInterval(report, 5000).unref();
}
