import type { Span } from '../problems';

const LONGEST_NOTE = 80;
const LINE_END = /[\r\n\v\u2028\u2029]/;

const shortened = (note: string): string =>
  note.length > LONGEST_NOTE
    ? `${[...note]
        .slice(0, LONGEST_NOTE - 1)
        .join('')
        .replace(/ \S{0,15}$/, '')}…`
    : note;

/** The comment that follows a statement on its line: the reader's own word for what it defines. */
export function noteAfter(text: string, { to }: Span): string {
  const [rest] = text.slice(to, to + 400).split(LINE_END, 1);
  return shortened(/^[\s;,.]*(?:#|%|\/\/)+(.*)$/.exec(rest)?.[1].trim() ?? '');
}

/** The comment on the first line, which names the model. */
export function titleOf(text: string): string {
  return noteAfter(text.trimStart(), { from: 0, to: 0 }).replace(/\.$/, '');
}
