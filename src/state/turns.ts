const waiting = new Set<() => void>();
let channel: MessageChannel | undefined;
let isTurnComing = false;

/** By a message, since browsers hold each of a chain of timers back by 4 ms, and a drag would fall behind. */
function askForTurn(): void {
  if (isTurnComing || waiting.size === 0) return;
  isTurnComing = true;
  if (!channel) {
    channel = new MessageChannel();
    channel.port1.onmessage = takeTurn;
  }
  channel.port2.postMessage(null);
}

function takeTurn(): void {
  const [job] = waiting;
  waiting.delete(job);
  isTurnComing = false;
  askForTurn();
  job?.();
}

/**
 * Runs a job after those before it, in a task of its own. A page has some twenty live parts, and drawing them all
 * at once would freeze a slow phone. Returns a way to withdraw the job.
 */
export function inTurn(job: () => void): () => void {
  waiting.add(job);
  askForTurn();
  return () => void waiting.delete(job);
}

/** A busy browser has room for about one turn between frames. This comes before the next, unless a touch hurries that. */
function urgently(job: () => void): void {
  if (globalThis.scheduler) void scheduler.postTask(job, { priority: 'user-blocking' });
  else setTimeout(job);
}

const leading = new Set<() => void>();

/** Runs a job without queueing for a turn. Those that ask at one moment share a task, or a touch's frame would part them. */
export function beforeNextFrame(job: () => void): void {
  if (leading.size === 0)
    urgently(() => {
      const jobs = [...leading];
      leading.clear();
      jobs.forEach((each) => each());
    });
  leading.add(job);
}

let isLayoutComing = false;

/** Lays out what is about to be drawn ahead of the frame. On a slow phone, the two together make a long task. */
export function layOutEarly(): void {
  if (isLayoutComing) return;
  isLayoutComing = true;
  urgently(() => {
    isLayoutComing = false;
    globalThis.document?.documentElement.getBoundingClientRect();
  });
}
