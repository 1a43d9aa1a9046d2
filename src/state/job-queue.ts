export type Job = () => void;

export interface Pace {
  /** Asks the browser for a task. */
  post(task: () => void): void;
  /** A task takes no further job once it has lasted this long. A quick device does in one what a slow one spreads. */
  sliceMs: number;
  /** Ends each task, and can ask how long it has lasted. */
  finish(elapsedMs: () => number): void;
}

/** Runs jobs in order, in short tasks. A job that is added again while it waits keeps its place. */
export class JobQueue {
  private readonly jobs = new Set<Job>();
  private readonly pace: Pace;
  private hasTask = false;

  constructor(pace: Pace) {
    this.pace = pace;
  }

  get isBusy(): boolean {
    return this.hasTask;
  }

  /** Returns a way to withdraw the job. */
  readonly add = (job: Job): (() => void) => {
    this.jobs.add(job);
    this.askForTask();
    return () => void this.jobs.delete(job);
  };

  private askForTask(): void {
    if (this.hasTask || this.jobs.size === 0) return;
    this.hasTask = true;
    this.pace.post(() => this.work());
  }

  private async work(): Promise<void> {
    const start = performance.now();
    const elapsed = (): number => performance.now() - start;
    try {
      for (const job of this.jobs) {
        this.jobs.delete(job);
        job();
        // Preact draws in a microtask, which is most of a job's cost.
        await Promise.resolve();
        if (elapsed() >= this.pace.sliceMs) break;
      }
    } finally {
      this.hasTask = false;
      this.askForTask();
      this.pace.finish(elapsed);
    }
  }
}
