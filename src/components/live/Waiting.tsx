import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { liveStrings } from '../../content/i18n/live';
import { ScopeContext, useLive } from './scope';

/** Stands in for a part that has no result yet: what the build drew, or else a line of text. */
export function Waiting({ failed, inline }: { failed?: boolean; inline?: boolean }): JSX.Element {
  const { session, lang } = useLive();
  const { served, shown } = useContext(ScopeContext)!;
  const Tag = (inline ? 'span' : 'div') as 'div';
  if (served && (session.isAtHome || !failed)) {
    const isCurrent = !shown.isBehind.value && session.isAtHome;
    const html = isCurrent ? served : served.replaceAll('aria-busy="false"', 'aria-busy="true"');
    return <Tag data-waiting dangerouslySetInnerHTML={{ __html: html }} />;
  }
  if (inline) return <span aria-busy={!failed}>…</span>;
  return (
    <p class={failed ? 'ui notice error' : 'ui waiting'} aria-busy={!failed}>
      {liveStrings[lang][failed ? 'failed' : 'computing']}
    </p>
  );
}
