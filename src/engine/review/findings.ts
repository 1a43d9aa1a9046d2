import type { Expression } from '../model/expression';

/** One term of one compartment's equation, without its sign. */
export interface Place {
  compartment: string;
  term: Expression;
}

export type Remark =
  /** What leaves one compartment is not what enters the other. */
  | { code: 'different-rate'; leaving: Place; arriving: Place }
  /** One flow has the same sign at both of its ends. */
  | { code: 'same-sign'; sign: 1 | -1; first: Place; second: Place }
  /** A flow enters a compartment and never leaves the one that it comes from. */
  | { code: 'never-leaves'; source: string; arriving: Place }
  | { code: 'negative-outflow'; leaving: Place }
  /** `startOf` is the compartment whose initial value it looks like. */
  | { code: 'unused-parameter'; name: string; startOf?: string }
  | { code: 'infection-imported' | 'unlisted-carrier'; compartment: string }
  | { code: 'never-settles' | 'no-removal' | 'no-first-case' }
  /** An entry of F is negative, or one of V off its diagonal is positive. */
  | { code: 'negative-in-f' | 'positive-in-v'; compartment: string; by: string }
  | { code: 'new-not-in-equation'; arriving: Place }
  /** The reader's own formula for R0 gives another value. */
  | { code: 'other-r0'; name: string; theirs: number; ours: number };

/** A remark with the name whose line it is about: a compartment, a parameter or a helper. */
export type Finding = Remark & { about?: string };
