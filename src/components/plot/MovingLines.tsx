import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { CanvasLines, canvasLines } from './canvas-lines';
import type { Scales } from './scales';
import type { Series } from './spec';

let create: typeof canvasLines | undefined;
let isRequested = false;

/** Whether uPlot is here. The first drag of a dense curve asks for it, and SVG does its job until it arrives. */
export function canDrawOnCanvas(): boolean {
  if (!isRequested) {
    isRequested = true;
    import('./canvas-lines').then(
      (module) => (create = module.canvasLines),
      () => undefined,
    );
  }
  return create !== undefined;
}

/** A plot's lines while a slider moves. At rest they are SVG again, which follows the theme, the width and the printer. */
export function MovingLines({ series, scales }: { series: Series[]; scales: Scales }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const lines = useRef<CanvasLines>();
  useLayoutEffect(() => {
    lines.current = create!(host.current!, series);
    return () => lines.current!.destroy();
  }, [series.map(({ colour }) => colour).join()]);
  useLayoutEffect(() => lines.current!.draw(series, scales));
  return <div ref={host} class="plot-canvas" />;
}
