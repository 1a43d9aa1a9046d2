import type { ComponentType, JSX } from 'preact';
import { LinkNotice } from '../controls/LinkNotice';
import { Scenarios } from '../controls/Scenarios';
import { Sliders } from '../controls/Sliders';
import { WhatItTakesPart } from '../explore/WhatItTakesPart';
import { BifurcationFigure } from '../figures/BifurcationFigure';
import { EquilibriaTable } from '../figures/EquilibriaTable';
import { ParameterTable } from '../figures/ParameterTable';
import { R0Gauge } from '../figures/R0Gauge';
import { SensitivityFigure } from '../figures/SensitivityFigure';
import { TimeSeries } from '../figures/TimeSeries';
import { Value } from '../figures/Value';
import { island } from './island';
import { Panel } from './Panel';

/** What every model page shows. They are one island, and so one download. */
const parts = {
  'link-notice': LinkNotice,
  scenarios: Scenarios,
  sliders: Sliders,
  r0: R0Gauge,
  'time-series': TimeSeries,
  parameters: ParameterTable,
  equilibria: EquilibriaTable,
  bifurcation: BifurcationFigure,
  sensitivity: SensitivityFigure,
  'what-it-takes': WhatItTakesPart,
  value: Value,
  panel: Panel,
};

export type PartName = keyof typeof parts;

export function Part({ part, ...props }: { part: PartName }): JSX.Element {
  const Component = parts[part] as ComponentType;
  return <Component {...props} />;
}

export const PartIsland = island(Part);
export { DockIsland } from '../controls/DockIsland';
