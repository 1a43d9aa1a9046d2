import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { PanelContent } from '../live/Panel';
import { useLive, useServed } from '../live/scope';
import { watchSight } from '../live/sight';
import { Waiting } from '../live/Waiting';
import './what-it-takes.css';

const Built = import.meta.env.SSR ? (await import('./what-it-takes.panel')).default : undefined;

/** The build draws it. Its code loads once the reader nears it or changes a value, so it is no part of the first load. */
export function WhatItTakesPart(): JSX.Element {
  const { session } = useLive();
  const served = useServed();
  const [isWanted, setWanted] = useState(false);
  const loads = isWanted || !served || !session.isAtHome;
  useEffect(() => {
    if (loads) return setWanted(true);
    return watchSight(served.box.current!, '50%', setWanted);
  }, [loads]);
  if (Built) return <Built />;
  return loads ? <PanelContent name="what-it-takes" /> : <Waiting />;
}
