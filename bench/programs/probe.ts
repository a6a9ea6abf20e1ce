// Loaded into a measured process, and into those that it starts. Each adds a line to the report when it ends, and the
// first answers questions while it runs.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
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

const { PROBE_REPORT: report = '', PROBE_PARENT: parent } = process.env;

if (isMainThread) process.on('exit', () => appendFileSync(report, `${JSON.stringify(usage())}\n`));

if (isMainThread && Number(parent) === process.ppid) {
  process.on('message', (question: ProbeQuestion) => {
    if (question === 'usage after collecting garbage') globalThis.gc?.();
    process.send?.(usage());
  });
  process.on('disconnect', () => process.kill(process.pid));
  process.channel?.unref();
}
