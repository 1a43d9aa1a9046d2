import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { ShownValues } from '../../src/components/live/shown-values';
import { loadBuiltIn } from '../../src/content/models/load';
import { Session } from '../../src/state/session';

/** Turns come by message, which fake timers do not hold back. */
const messages = [];
vi.stubGlobal(
  'MessageChannel',
  class {
    port1 = {};
    port2 = { postMessage: () => messages.push(this.port1.onmessage) };
  },
);
const takeTurn = () => messages.shift()();
function takeAllTurns() {
  while (messages.length > 0) takeTurn();
}

let session;
beforeEach(() => {
  vi.useFakeTimers();
  session = new Session(loadBuiltIn('sir', 'en'), 'en');
});
afterEach(() => {
  vi.runAllTimers();
  takeAllTurns();
  vi.runAllTimers();
  vi.useRealTimers();
});

function part(sight) {
  const shown = new ShownValues(session);
  shown.isVisible.value = sight === 'in';
  shown.follow();
  return shown;
}
const behind = (parts) => parts.map(({ isBehind }) => isBehind.value);

test('a move reaches visible parts one by one, and the others at rest', () => {
  const parts = ['in', 'in', 'out'].map(part);
  session.setValue('beta', 0.61, 'drag');
  expect(behind(parts)).toEqual([true, true, true]);
  takeTurn();
  expect(behind(parts)).toEqual([false, true, true]);
  takeAllTurns();
  expect(behind(parts)).toEqual([false, false, true]);
  vi.runAllTimers();
  takeAllTurns();
  expect(parts.map(({ now }) => now.value.all.beta)).toEqual([0.61, 0.61, 0.61]);
});

test('moves that come faster than the turns still reach the last visible part', () => {
  const parts = ['in', 'in'].map(part);
  for (const beta of [0.61, 0.62]) {
    session.setValue('beta', beta, 'drag');
    takeTurn();
  }
  expect(parts[1].now.value.all.beta).toBe(0.62);
});

test('the parts that lead follow a move together, ahead of the turns', () => {
  const parts = ['in', 'in', 'in'].map(part);
  parts[1].leads = parts[2].leads = true;
  for (const beta of [0.61, 0.62]) {
    session.setValue('beta', beta, 'drag');
    expect(behind(parts)).toEqual([true, true, true]);
    vi.advanceTimersByTime(0);
    expect(behind(parts)).toEqual([true, false, false]);
  }
});

test('with a scheduler, the leading parts share an urgent task, and their layout has another', () => {
  const tasks = [];
  const getBoundingClientRect = vi.fn();
  vi.stubGlobal('document', { documentElement: { getBoundingClientRect } });
  vi.stubGlobal('scheduler', { postTask: (run, { priority }) => tasks.push({ run, priority }) });
  onTestFinished(() => ['document', 'scheduler'].forEach((name) => vi.stubGlobal(name, undefined)));
  const parts = ['in', 'in'].map(part);
  parts[0].leads = parts[1].leads = true;
  for (const beta of [0.61, 0.62]) session.setValue('beta', beta, 'drag');
  const steps = [];
  for (const { run, priority } of tasks) {
    run();
    steps.push([priority, ...behind(parts), getBoundingClientRect.mock.calls.length]);
  }
  expect(steps).toEqual([
    ['user-blocking', false, false, 0],
    ['user-blocking', false, false, 1],
  ]);
});

test('a part follows an edit at once where it is in sight, or as soon as it comes into sight', () => {
  const parts = ['in', 'out'].map(part);
  session.setValue('beta', 0.61);
  expect(behind(parts)).toEqual([false, true]);
  parts[1].isVisible.value = true;
  expect(parts[1].now.value.all.beta).toBe(0.61);
});
