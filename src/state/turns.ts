const waiting = new Set<() => void>();
let timer: ReturnType<typeof setTimeout> | undefined;

function takeTurn(): void {
  const [job] = waiting;
  waiting.delete(job);
  timer = waiting.size > 0 ? setTimeout(takeTurn) : undefined;
  job?.();
}

/**
 * Runs a job after those before it, in a task of its own. A page has some twenty live parts, and drawing them all
 * at once would freeze a slow phone. Returns a way to withdraw the job.
 */
export function inTurn(job: () => void): () => void {
  waiting.add(job);
  timer ??= setTimeout(takeTurn);
  return () => void waiting.delete(job);
}
