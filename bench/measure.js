import { existsSync, readFileSync } from 'node:fs';

const BATCH_MILLISECONDS = 25;
const WARM_UP_MILLISECONDS = 200;

function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** How long the host of a virtual machine has kept its cores from it so far, all together. Only Linux tells. */
export function stolenMilliseconds() {
  if (!existsSync('/proc/stat')) return NaN;
  const hundredths = readFileSync('/proc/stat', 'utf8').split(/\s+/)[8];
  return 10 * hundredths;
}

function timeBatch(job, runs) {
  const start = cpuMilliseconds();
  for (let run = 0; run < runs; run++) job();
  return (cpuMilliseconds() - start) / runs;
}

/** The median CPU time of each job in milliseconds. The jobs take turns, so a busy machine slows them alike. */
export function medianTimes(jobs, rounds = 21) {
  for (const job of jobs) for (let spent = 0; spent < WARM_UP_MILLISECONDS;) spent += timeBatch(job, 1);
  const sizes = jobs.map((job) => {
    let runs = 1;
    while (timeBatch(job, runs) * runs < BATCH_MILLISECONDS) runs *= 2;
    return runs;
  });
  const times = jobs.map(() => []);
  for (let round = 0; round < rounds; round++)
    jobs.forEach((job, k) => times[k].push(timeBatch(job, sizes[k])));
  return times.map((each) => each.sort((a, b) => a - b)[rounds >> 1]);
}

function usedBytes() {
  // The second collection frees the buffers that the first found unreachable.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The kilobytes that a job's result keeps alive. */
export function retainedKilobytes(job, copies = 10) {
  const before = usedBytes();
  const results = Array.from({ length: copies }, job);
  return (usedBytes() - before) / results.length / 1000;
}

const cellOf = (value) => (typeof value === 'number' ? String(Number(value.toPrecision(3))) : value);

/** As Markdown, ready for the docs. */
export function printTable(title, rows) {
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(cellOf))];
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n${title}\n`);
  for (const line of lines.toSpliced(1, 0, rule)) {
    console.log(`| ${line.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  }
}
