import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { liveStrings } from '../../content/i18n/live';
import type { Language } from '../../i18n/language';
import type { DataTable } from '../kit/export/table';
import { ExportToggle } from '../kit/ExportToggle';
import { useBusy } from '../live/scope';
import { rich } from '../live/symbols';
import './figure.css';
import type { PlotSpec } from './spec';

export interface Bar {
  label: string;
  value: number;
}

export interface FigureProps {
  /** Its `data-figure` hook. */
  name: string;
  title: string;
  lang: Language;
  /** While it does not yet show the current values. */
  busy?: boolean;
  /** From 0 to 1, for long work. */
  progress?: number;
  /** What it shows now, in words that follow the values. */
  caption: ComponentChildren;
  /** Its own choices, beside the title. */
  controls?: ComponentChildren;
  /** What it draws, as data. */
  plots?: PlotSpec[];
  bars?: Bar[];
  /** Its data for export, where `plots` or `bars` are not the whole of it. */
  table?: () => DataTable;
  /** The line under a saved picture's title, where the session's values are not what it shows. */
  about?: string;
  children: ComponentChildren;
}

/** A lesson's sliders, above the caption so that they stay put while its length changes. */
export const FigureSliders = createContext<ComponentChildren>(null);

/** The frame of every live figure. */
export function Figure(props: FigureProps): JSX.Element {
  const { name, title, lang, busy = false, progress, caption, controls, children } = props;
  return (
    <figure class="ui figure" data-figure={name} aria-busy={useBusy(busy)}>
      <div class="figure-head">
        <p class="figure-title">{rich(title)}</p>
        {controls && (
          <fieldset class="figure-controls needs-script" disabled={import.meta.env.SSR}>
            {controls}
          </fieldset>
        )}
        <ExportToggle {...props} />
      </div>
      {progress !== undefined && <progress value={progress} aria-label={liveStrings[lang].computing} />}
      {children}
      {useContext(FigureSliders)}
      <figcaption>{caption}</figcaption>
    </figure>
  );
}
