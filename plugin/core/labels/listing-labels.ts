export const LISTING_LABELS = {
  /** What a screen reader calls the code of a block that has no title. */
  codeArea: '{language} code',
};
