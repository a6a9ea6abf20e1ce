// Loaded into a measured process. It answers questions while that runs, and reports on descriptor 3 when it ends.
import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import type { ProbeQuestion, Usage } from '../support/processes.ts';

function usage(): Usage {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const { rss, heapUsed } = process.memoryUsage();
  return {
    cpuMs: (userCPUTime + systemCPUTime) / 1000,
    peakBytes: maxRSS * 1024,
    residentBytes: rss,
    heapBytes: heapUsed,
  };
}

if (isMainThread) {
  process.on('exit', () => writeSync(3, JSON.stringify(usage())));
  process.on('message', (question: ProbeQuestion) => {
    if (question === 'usage after collecting garbage') globalThis.gc?.();
    process.send?.(usage());
  });
  process.channel?.unref();
}
