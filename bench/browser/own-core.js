import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';

/**
 * Runs `measure` with a core kept for the pages' main threads, as a phone has one to spare. Otherwise the worker and
 * the software rasteriser interrupt them, and Chromium's slowing multiplies each interruption too.
 * Without Linux's `taskset`, it measures nothing.
 */
export async function withOwnCore(browser, measure) {
  const last = availableParallelism() - 1;
  if (last < 1 || spawnSync('taskset', ['--version']).status !== 0) return undefined;
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  const confine = (id, cores, ...flags) => spawnSync('taskset', [...flags, '-cp', cores, String(id)]);
  for (const { id, type } of processInfo) {
    confine(id, `1-${last}`, '--all-tasks');
    if (type === 'renderer') confine(id, '0');
  }
  try {
    return await measure();
  } finally {
    for (const { id } of processInfo) confine(id, `0-${last}`, '--all-tasks');
  }
}
