// What the benchmarks of dragging share. Locators are kept out of it: each one wraps every element of the page
// for script, which lengthens the page's garbage collections.
import { setTimeout as pause } from 'node:timers/promises';
import { PHONE } from './site.js';

export const FIGURES = ['time-series', 'bifurcation', 'sensitivity', 'phase-plane', 'r0-map'];
export const MOVES = 40;
const FRAME_MS = 16;
const THUMB_PX = 22;
/** A browser takes a shorter touch for a tap. */
const SLOP_PX = 16;
const DRAG_PX = 120;
const OPEN_PANELS = '?show.phase-plane=1&show.r0-map=1';
const UNSETTLED = `astro-island[ssr], [data-served], html.folding:not([data-unfolded]), [aria-busy="true"],
  [data-waiting] > :is(figure, [data-table])`;

export const settle = (page) =>
  page.waitForFunction((selector) => !document.querySelector(selector), UNSETTLED, {
    polling: 100,
    timeout: 120_000,
  });

/** Opens a model page in a new tab, so that its code is cold. */
export async function openTab(browser, address, device = PHONE) {
  const page = await browser.newPage(device);
  const devtools = await page.context().newCDPSession(page);
  // The headless shell parks a mouse on a page that opens, and then looks under it at every frame. A phone has none.
  await devtools.send('Input.setIgnoreInputEvents', { ignore: true });
  await page.goto(address + OPEN_PANELS);
  await settle(page);
  await devtools.send('Input.setIgnoreInputEvents', { ignore: false });
  return { page, devtools };
}

/** Resets the page with a figure in view, and gives a slider that makes work for that figure. */
export async function sliderBeside(page, figure) {
  const slider = await page.evaluateHandle((name) => {
    document.querySelector(`[data-figure="${name}"]`).scrollIntoView({ behavior: 'instant' });
    document.querySelector('.dock-head button').click();
    // The bifurcation plot follows the first slider for free, and the map the first two: they are their axes.
    const input = document.querySelectorAll('.dock input[type="range"]')[name === 'r0-map' ? 2 : 1];
    input.scrollIntoView({ behavior: 'instant', block: 'nearest' });
    return input;
  }, figure);
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
  await settle(page);
  return slider;
}

/** In the page: moves a slider once a frame. With a figure, counts its late frames, or `waits` for it after each move. */
export async function dragByScript(input, { moves, figure, waits }) {
  const frame = () => new Promise(requestAnimationFrame);
  const isBusy = () =>
    document.querySelector(
      `[data-figure="${figure}"][aria-busy="true"], output[name="r0"][aria-busy="true"]`,
    );
  const start = input.valueAsNumber;
  const frames = [];
  let late = 0;
  for (let move = 1; move <= moves; move++) {
    await frame();
    if (figure && isBusy()) late++;
    // Out and back, so that a long drag stays on the track.
    input.value = start + (start > 100 ? -1 : 1) * (50 - Math.abs(50 - move));
    input.dispatchEvent(new Event('input', { bubbles: true }));
    if (!waits) continue;
    let count = 0;
    do await frame();
    while (++count < 100 && isBusy());
    frames.push(count);
  }
  await new Promise((resolve) => setTimeout(resolve, 50));
  input.dispatchEvent(new Event('change', { bubbles: true }));
  return { frames, late };
}

/** The point that is a distance from a slider's thumb, towards the further end. */
async function pathFromThumb(slider) {
  const { x, y, direction } = await slider.evaluate((input, thumb) => {
    const { left, top, width, height } = input.getBoundingClientRect();
    const share = input.valueAsNumber / input.max;
    return {
      x: left + thumb / 2 + (width - thumb) * share,
      y: top + height / 2,
      direction: share > 0.5 ? -1 : 1,
    };
  }, THUMB_PX);
  return (distance) => ({ x: x + direction * distance, y });
}

/** A pixel a frame for two seconds, whether or not the page keeps up. */
async function dragByPointer(slider, { press, move, release }) {
  const pointAt = await pathFromThumb(slider);
  await press(pointAt(0));
  const moves = [];
  for (let distance = SLOP_PX; distance < SLOP_PX + DRAG_PX; distance++) {
    moves.push(move(pointAt(distance)));
    await pause(FRAME_MS);
  }
  await Promise.all(moves);
  await release(pointAt(SLOP_PX + DRAG_PX - 1));
}

export function dragByFinger(slider, devtools) {
  const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  return dragByPointer(slider, {
    press: (point) => touch('touchStart', point),
    move: (point) => touch('touchMove', point),
    release: () => touch('touchEnd'),
  });
}

export function dragByMouse(slider, devtools) {
  const mouse = (type) => (point) =>
    devtools.send('Input.dispatchMouseEvent', { type, ...point, button: 'left', clickCount: 1 });
  return dragByPointer(slider, {
    press: mouse('mousePressed'),
    move: mouse('mouseMoved'),
    release: mouse('mouseReleased'),
  });
}
