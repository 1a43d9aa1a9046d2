import { readdirSync, readFileSync } from 'node:fs';
import { constants, setPriority } from 'node:os';

/** The worker, and the threads that compile, sweep and rasterise, as Linux shortens their names. */
const HELPERS = /^(DedicatedWorker|ThreadPoolFore)/;

/** Has a page's helper threads give way to its main one, as if that had a core to itself. Linux only. */
export async function spareCore(browser) {
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  await devtools.detach();
  let lowered = 0;
  for (const { id } of processInfo.filter(({ type }) => type === 'renderer')) {
    try {
      for (const thread of readdirSync(`/proc/${id}/task`)) {
        if (!HELPERS.test(readFileSync(`/proc/${id}/task/${thread}/comm`, 'utf8'))) continue;
        setPriority(Number(thread), constants.priority.PRIORITY_LOW);
        lowered++;
      }
    } catch (error) {
      // The process of a closed tab may end meanwhile.
      if (!['ENOENT', 'ESRCH'].includes(error.info?.code ?? error.code)) throw error;
    }
  }
  if (lowered === 0) throw new Error('Found no helper threads to lower. AMBANG_SPARE_CORE needs Linux.');
}
