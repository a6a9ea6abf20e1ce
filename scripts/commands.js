// Runs other programs for the set-up scripts. Uses nothing but Node, since it runs before anything is installed.
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs a program in the checkout, showing its output, and rejects unless it succeeds.
 * @param {string} program
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env] Added to this process's environment.
 * @returns {Promise<void>}
 */
export function run(program, args, env = {}) {
  const child = spawn(program, args, {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, ...env },
    // On Windows, npm and npx are batch files, which only a shell can start.
    shell: process.platform === 'win32' && (program === 'npm' || program === 'npx'),
  });
  return new Promise((resolve, reject) => {
    const fail = (/** @type {string} */ cause) =>
      reject(new Error(`"${[program, ...args].join(' ')}" failed: ${cause}.`));
    child.on('error', (error) => fail(error.message));
    child.on('exit', (status, signal) => (status === 0 ? resolve() : fail(signal ?? `status ${status}`)));
  });
}

/**
 * Waits for every step, so that one failure does not hide another, and then rejects if any failed.
 * @param {Promise<unknown>[]} steps
 */
export async function together(steps) {
  const results = await Promise.allSettled(steps);
  const causes = results.flatMap((result) => (result.status === 'rejected' ? [result.reason.message] : []));
  if (causes.length > 0) throw new Error([...new Set(causes)].join('\n'));
}

/**
 * Runs a script's work, and ends with its message and status 1 if it fails.
 * @param {() => Promise<unknown>} work
 */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    console.error(`\n${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
