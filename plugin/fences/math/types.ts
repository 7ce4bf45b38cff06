export interface Typeset {
  mathml: string;
  /** What this formula needs. */
  css: string;
}
