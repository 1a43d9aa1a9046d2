import { range } from './matrix';

/** One column per dimension, each with one point in every `count`th of [0, 1), paired at random. */
export function latinHypercube(count: number, dimensions: number, random: () => number): number[][] {
  return range(dimensions).map(() => {
    const column = range(count).map((slice) => (slice + random()) / count);
    for (let i = count - 1; i > 0; i--) {
      const j = Math.floor(random() * (i + 1));
      [column[i], column[j]] = [column[j], column[i]];
    }
    return column;
  });
}
