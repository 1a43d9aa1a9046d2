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
 * Runs a job without queueing for a turn, together with the others that ask at this moment. A busy browser has room
 * for about one turn between frames, but a timer that is set now comes before the next frame, unless a touch hurries that.
 */
export function beforeNextFrame(job: () => void): void {
  if (leading.size === 0)
    setTimeout(() => {
      const jobs = [...leading];
      leading.clear();
      jobs.forEach((each) => each());
    });
  leading.add(job);
}
