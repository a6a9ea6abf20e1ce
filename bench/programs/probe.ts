// Loaded into a measured process. It answers questions while that runs, and reports on descriptor 3 when it ends.
import { existsSync, readFileSync, writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import type { ProbeQuestion, Usage } from '../support/processes.ts';

const LINUX_STATUS = '/proc/self/status';

/** On Linux `maxRSS` starts at the size of the parent process, so the kernel's own mark is read instead. */
function peakKilobytes(): number {
  if (!existsSync(LINUX_STATUS)) return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(LINUX_STATUS, 'utf8'))?.[1]);
}

function usage(): Usage {
  const { userCPUTime, systemCPUTime } = process.resourceUsage();
  const { rss, heapUsed } = process.memoryUsage();
  return {
    cpuMs: (userCPUTime + systemCPUTime) / 1000,
    peakBytes: peakKilobytes() * 1024,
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
  process.on('disconnect', () => process.kill(process.pid));
  process.channel?.unref();
}
