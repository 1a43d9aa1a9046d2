import { type Contour, regionPath } from '../../engine/analysis/explore/contour';
import type { Work } from '../../engine/analysis/explore/progress';
import { type MapAxis, type R0Map, r0Map } from '../../engine/analysis/explore/r0-map';
import type { Model } from '../../engine/model/program';
import { settingOf, type Values } from '../../engine/model/setting';

/** Its region is a path already: thousands of corners would be slow to receive and to write out. */
export interface DrawnContour extends Pick<Contour, 'segments'> {
  path: string;
}

export interface DrawnMap extends Omit<R0Map, 'contours' | 'extinction'> {
  contours: Record<number, DrawnContour>;
  extinctionPath: string;
}

export default function* r0MapTask(
  model: Model,
  { values, x, y, cells }: { values: Values; x: MapAxis; y: MapAxis; cells: number },
): Work<DrawnMap> {
  const { contours, extinction, ...grid } = yield* r0Map(model, settingOf(model, values), x, y, cells);
  const drawn = Object.entries(contours).map(([level, contour]) => [
    level,
    { segments: contour.segments, path: regionPath(contour) },
  ]);
  return { ...grid, contours: Object.fromEntries(drawn), extinctionPath: regionPath(extinction) };
}
