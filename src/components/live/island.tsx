import type { ComponentType, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type SessionRef, sessionFor } from '../../state/sessions';
import './live.css';
import { Scope } from './scope';
import { wakeWhenNeeded } from './waking';

export type IslandProps<Props> = Props & SessionRef & { inline?: boolean };

/**
 * Makes a live component an island. The build draws it for the default values; in the browser the link may say
 * otherwise, and Preact would not correct the attributes while hydrating. So the served markup is left alone
 * until the island is needed, and then replaced.
 */
export function island<Props extends object>(
  Component: ComponentType<Props>,
): (props: IslandProps<Props>) => JSX.Element {
  return function Island(props) {
    const element = useRef<HTMLDivElement>(null);
    const [served, setServed] = useState<string>();
    useLayoutEffect(
      () =>
        served === undefined ? wakeWhenNeeded(element.current!, sessionFor(props), setServed) : undefined,
      [served],
    );
    const Tag = (props.inline ? 'span' : 'div') as 'div';
    if (!import.meta.env.SSR && served === undefined)
      return <Tag ref={element} dangerouslySetInnerHTML={{ __html: '' }} />;
    return (
      <Tag key="live" data-served={import.meta.env.SSR || undefined}>
        <Scope session={sessionFor(props)} served={served} inline={props.inline}>
          <Component {...props} />
        </Scope>
      </Tag>
    );
  };
}
