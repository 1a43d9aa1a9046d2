/** A dot, a share of the way across the plot and `top` pixels down. Its label has about `letters` letters. */
export interface Dot {
  across: number;
  top: number;
  letters: number;
}

export interface Placement {
  dx: number;
  dy: number;
  anchor: 'start' | 'middle' | 'end';
}

type Box = [left: number, top: number, right: number, bottom: number];

/** One drawing is stretched to every screen, so its labels must stay apart at each of these widths. */
const WIDTHS = [240, 400, 700];
const LETTER = 6.5;
const DOT = 5;
/** How far a label may pass the edge of the drawing area. */
const OVERHANG = 8;

const RIGHT = { dx: 7, anchor: 'start' } as const;
const LEFT = { dx: -7, anchor: 'end' } as const;
const CENTRE = { dx: 0, anchor: 'middle' } as const;
const [ABOVE, BELOW] = [-8, 17];

/** The side of a place that has room for a label. */
export const sideOf = (across: number): Omit<Placement, 'dy'> => (across > 0.72 ? LEFT : RIGHT);

function boxOf({ across, top, letters }: Dot, { dx, dy, anchor }: Placement, width: number): Box {
  const length = letters * LETTER;
  const left = across * width + dx - length * { start: 0, middle: 0.5, end: 1 }[anchor];
  return [left, top + dy - 10, left + length, top + dy + 2];
}

const shared = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a[2], b[2]) - Math.max(a[0], b[0])) *
  Math.max(0, Math.min(a[3], b[3]) - Math.max(a[1], b[1]));

function discOf({ across, top }: Dot, width: number): Box {
  return [across * width - DOT, top - DOT, across * width + DOT, top + DOT];
}

/** Puts each label where it covers the least of the dots and of the labels before it. */
export function placeLabels(dots: Dot[], height: number): Placement[] {
  const screens = WIDTHS.map((width) => ({ width, taken: dots.map((dot) => discOf(dot, width)) }));
  const costOf = (dot: Dot, option: Placement): number =>
    screens.reduce((cost, { width, taken }) => {
      const box = boxOf(dot, option, width);
      const outside = shared(box, box) - shared(box, [-OVERHANG, -OVERHANG, width + OVERHANG, height]);
      // Outside are the ticks and the edge of the figure, which are worse to meet.
      return cost + taken.reduce((sum, other) => sum + shared(box, other), 2 * outside);
    }, 0);
  return dots.map((dot) => {
    const heights = dot.top < 20 ? [BELOW, ABOVE] : [ABOVE, BELOW];
    if (!dot.letters) return { ...sideOf(dot.across), dy: heights[0] };
    const options = heights.flatMap((dy) =>
      [sideOf(dot.across), LEFT, RIGHT, CENTRE].map((side) => ({ ...side, dy })),
    );
    const costs = options.map((option) => costOf(dot, option));
    const best = options[costs.indexOf(Math.min(...costs))];
    for (const { width, taken } of screens) taken.push(boxOf(dot, best, width));
    return best;
  });
}
