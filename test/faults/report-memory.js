// Loaded into a server before its own code. Every five seconds it prints what is left after a full collection.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { isMainThread } from 'node:worker_threads';

function report(collectGarbage) {
  collectGarbage();
  const { rss, heapUsed, external } = process.memoryUsage();
  console.error(`memory ${Date.now()} ${rss} ${heapUsed + external}`);
}

if (isMainThread) {
  setFlagsFromString('--expose-gc');
  setInterval(report, 5000, runInNewContext('gc')).unref();
}
