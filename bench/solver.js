// The solver beside dopri and odex, each at its fastest tolerances that meet one measured accuracy.
import { readFileSync } from 'node:fs';
import { loadBuiltIn } from '../src/content/models/load';
import { gridOver } from '../src/engine/numeric/grid';
import { DEFAULT_TOLERANCE } from '../src/engine/solve/trajectory';
import { medianTimes, printTable } from './measure';
import { solvers } from './solvers';

const workloads = [
  { id: 'sir', file: 'sir', until: 200, target: 2 },
  { id: 'dengue', file: 'dengue.endemic', until: 365, target: 2 },
  { id: 'scabies-animal-human', file: 'scabies-animal-human.endemic', until: 36_500, target: 100 },
  { id: 'schistosomiasis', file: 'schistosomiasis.endemic', until: 100_000, target: 30 },
];
const POINTS = 500;
const RELATIVE_TOLERANCES = gridOver({ from: 1e-3, to: 1e-9, log: true }, 60);
/** The peers also need an absolute tolerance. These are tried, as multiples of the relative one. */
const ABSOLUTE_SHARES = [1, 1e-3, 1e-6, 1e-12, 1e-40];

/** The largest error, in units of what is allowed: 1e-4 of the value plus 1e-9 of the compartment's largest. */
function errorOf(valueAt, columns) {
  const worstOf = (column, i) => {
    const floor = 1e-9 * Math.max(...column);
    return Math.max(
      ...column.map((exact, k) => Math.abs(valueAt(k, i) - exact) / (1e-4 * Math.abs(exact) + floor)),
    );
  };
  return Math.max(...columns.map(worstOf));
}

/** The yardstick is a peer's, at a very tight tolerance, and is itself held to the stored reference. */
function yardstick(program, times, file) {
  const exactAt = (when) => solvers.dopri(program, when).solve({ relative: 1e-12, absolute: 1e-40 });
  const { t, states } = JSON.parse(readFileSync(`tests/reference/${file}.json`, 'utf8')).simulate;
  const checked = exactAt(t);
  const stored = program.compartments.map((name) => states[name]);
  if (!(errorOf((k, i) => checked[k][i], stored) < 0.01)) throw new Error(`The yardstick misses ${file}.`);
  const rows = exactAt(times);
  return program.compartments.map((_, i) => rows.map((row) => row[i]));
}

function entryOf({ solve, read }, tolerances, exact) {
  try {
    const result = solve(tolerances);
    return { tolerances, error: errorOf((k, i) => read(result, k, i), exact), job: () => solve(tolerances) };
  } catch {
    // A peer throws where it gives up.
    return { error: Infinity };
  }
}

function fastestAccurate(solver, shares, exact) {
  const entries = shares.flatMap((share) => {
    const tried = (k) =>
      entryOf(solver, { relative: RELATIVE_TOLERANCES[k], absolute: share * RELATIVE_TOLERANCES[k] }, exact);
    // The error falls with the tolerance, so the loosest that will do is found by halving.
    let best;
    for (let [loose, tight] = [-1, RELATIVE_TOLERANCES.length]; tight - loose > 1;) {
      const middle = (loose + tight) >> 1;
      const entry = tried(middle);
      if (entry.error <= 1) [tight, best] = [middle, entry];
      else loose = middle;
    }
    return best ?? [];
  });
  if (entries.length === 0) throw new Error('No tolerance is accurate enough.');
  const times = medianTimes(
    entries.map(({ job }) => job),
    5,
  );
  return entries[times.indexOf(Math.min(...times))];
}

const speeds = [];
const accuracies = [];
for (const { id, file, until, target } of workloads) {
  const { program } = loadBuiltIn(id);
  const times = gridOver({ from: 0, to: until }, POINTS).slice(1);
  const exact = yardstick(program, times, file);
  const ours = solvers.ambang(program, times);
  const entries = {
    Ambang: fastestAccurate(ours, [0], exact),
    dopri: fastestAccurate(solvers.dopri(program, times), ABSOLUTE_SHARES, exact),
    odex: fastestAccurate(solvers.odex(program, times), ABSOLUTE_SHARES, exact),
    'Ambang, default tolerance': entryOf(ours, { relative: DEFAULT_TOLERANCE }, exact),
  };
  const rowOf = (cells) => ({
    Workload: `${id} to ${until}`,
    ...Object.fromEntries(Object.keys(entries).map((name, k) => [name, cells[k]])),
  });
  const medians = medianTimes(Object.values(entries).map(({ job }) => job));
  const lead = Math.min(medians[1], medians[2]) / medians[0];
  speeds.push({
    ...rowOf(medians),
    'Times faster': lead,
    Target: `${target}, ${lead < target ? 'missed' : 'met'}`,
  });
  accuracies.push(
    rowOf(
      Object.values(entries).map(
        ({ error, tolerances }) => `${error.toPrecision(2)} at ${tolerances.relative.toExponential(1)}`,
      ),
    ),
  );
}
printTable(`Median CPU milliseconds for a solve with ${POINTS} output points`, speeds);
printTable('Largest error as a share of that allowed, and the relative tolerance', accuracies);
