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

const leading = new Set<() => void>();

/**
 * Runs a job in a task of its own, without queueing for a turn: a busy browser has room for about one turn between
 * frames. Where there is no scheduler, a timer that is set now also comes before the next frame, unless a touch hurries that.
 */
export function beforeNextFrame(job: () => void): void {
  if (leading.has(job)) return;
  leading.add(job);
  const run = (): void => {
    leading.delete(job);
    job();
  };
  if (globalThis.scheduler) void scheduler.postTask(run, { priority: 'user-blocking' });
  else setTimeout(run);
}

const layOut = (): void => void globalThis.document?.documentElement.getBoundingClientRect();

/** Lays out what is about to be drawn ahead of the frame. On a slow phone, the two together make a long task. */
export function layOutEarly(): void {
  beforeNextFrame(layOut);
}
