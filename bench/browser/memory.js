// Whether a page grows with use.
import { EventEmitter, once } from 'node:events';
import { open, settled } from '../../tests/browser/support/model-page.ts';
import { printTable } from '../measure.js';
import { PHONE, withSite } from './site.js';

const MOVES = 1000;

/** In the page: sweeps a slider to and fro, letting go now and then so that every figure redraws. */
async function move(count) {
  const input = document.querySelectorAll('.dock input[type="range"]')[1];
  for (let k = 1; k <= count; k++) {
    await new Promise(requestAnimationFrame);
    input.value = 20 + Math.abs((k % 200) - 100);
    input.dispatchEvent(new Event('input', { bubbles: true }));
    if (k % 50 === 0) input.dispatchEvent(new Event('change', { bubbles: true }));
  }
}

/** The page's worker, reached through the page's own connection and used like it. */
async function connectToWorker(devtools) {
  const attached = once(devtools, 'Target.attachedToTarget');
  await devtools.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false });
  const [{ sessionId }] = await attached;
  const worker = new EventEmitter();
  devtools.on('Target.receivedMessageFromTarget', ({ message }) => {
    const { method = 'reply', params } = JSON.parse(message);
    worker.emit(method, params);
  });
  worker.send = async (method) => {
    const reply = once(worker, 'reply');
    await devtools.send('Target.sendMessageToTarget', {
      sessionId,
      message: JSON.stringify({ id: 1, method }),
    });
    await reply;
  };
  return worker;
}

/** Bytes in a heap snapshot: the script's data, the code that V8 has compiled, and the browser's own objects. */
async function heapOf(target) {
  const chunks = [];
  const keep = ({ chunk }) => chunks.push(chunk);
  target.on('HeapProfiler.addHeapSnapshotChunk', keep);
  await target.send('HeapProfiler.collectGarbage');
  await target.send('HeapProfiler.takeHeapSnapshot');
  target.off('HeapProfiler.addHeapSnapshotChunk', keep);
  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const fields = snapshot.meta.node_fields;
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
  const bytes = { data: 0, code: 0, native: 0 };
  for (let at = 0; at < nodes.length; at += fields.length) {
    const kind = snapshot.meta.node_types[type][nodes[at + type]];
    bytes[kind in bytes ? kind : 'data'] += nodes[at + size];
  }
  return bytes;
}

const inKilobytes = (owner, bytes) =>
  Object.fromEntries(
    Object.entries(bytes).map(([kind, size]) => [`${owner} ${kind}`, Math.round(size / 1e3)]),
  );

await withSite(async (browser, url) => {
  const page = await browser.newPage(PHONE);
  const devtools = await page.context().newCDPSession(page);
  await open(page, `${url}en/models/schistosomiasis/`);
  await page.locator('[data-figure="time-series"]').scrollIntoViewIfNeeded();
  const worker = await connectToWorker(devtools);
  const rows = [];
  for (let round = 1; round <= 5; round++) {
    await page.evaluate(move, MOVES);
    await settled(page);
    // A search for cycles may still be under way, and holds its work until it ends.
    await page.waitForTimeout(1000);
    await page.locator('.figure > progress').waitFor({ state: 'detached' });
    const [pageHeap, workerHeap] = [await heapOf(devtools), await heapOf(worker)];
    const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
    rows.push({
      Moves: round * MOVES,
      ...inKilobytes('page', pageHeap),
      ...inKilobytes('worker', workerHeap),
      nodes,
      listeners: jsEventListeners,
    });
  }
  printTable('The schistosomiasis page after garbage collection, in kB', rows);
});
