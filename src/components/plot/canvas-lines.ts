import uPlot from 'uplot';
import { type Scales, sharesOf } from './scales';
import { dashPatterns, LINE_WIDTH, type Series } from './spec';

export interface CanvasLines {
  draw(series: Series[], scales: Scales): void;
  destroy(): void;
}

/**
 * Draws series that share one ascending x with uPlot, which is cheaper per frame than new SVG paths. It gets
 * shares of the axes rather than values, so it needs no logarithmic scale, on which a zero can hang it.
 */
export function canvasLines(host: HTMLElement, styles: Series[]): CanvasLines {
  const computed = getComputedStyle(host);
  const resolve = (colour: string): string =>
    colour.replace(/^var\((.+)\)$/, (_, name) => computed.getPropertyValue(name));
  const unit = { time: false, auto: false, range: [0, 1] as [number, number] };
  const lines = styles.map(({ colour, width = LINE_WIDTH, dash }) => ({
    stroke: resolve(colour),
    width,
    dash: dash && dashPatterns[dash].map((length) => length * devicePixelRatio),
    points: { show: false },
  }));
  const plot = new uPlot(
    {
      width: host.clientWidth,
      height: host.clientHeight,
      padding: [3, 0, 3, 0],
      pxAlign: false,
      scales: { x: unit, y: unit },
      axes: [{ show: false }, { show: false }],
      legend: { show: false },
      cursor: { show: false },
      series: [{}, ...lines],
    },
    undefined,
    host,
  );
  return {
    draw(series, scales) {
      plot.setData([sharesOf(scales.x, series[0].x), ...series.map(({ y }) => sharesOf(scales.y, y))]);
    },
    destroy: () => plot.destroy(),
  };
}
