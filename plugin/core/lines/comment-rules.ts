/** Comments that give lines a class, as in Docusaurus. Each stands alone on its line. */
export interface MagicComment {
  className: string;
  /** Marks the next line. */
  line?: string;
  /** Marks the lines between the two. */
  block?: { start: string; end: string };
}

/** The numbers of the first and last item of an ordered list. */
export interface ListNumbers {
  first: number;
  last: number;
}

/** What a block's comments can mean, beside the directives that every block has. */
export interface CommentRules {
  magic?: readonly MagicComment[];
  /** The list that follows the fence, to whose items `(1)!` refers. */
  list?: ListNumbers;
  /** What features read in comments. Without a grammar, a comment is known by these too. */
  notations?: readonly RegExp[];
}

export const magicWords = (magic: readonly MagicComment[] = []): string[] =>
  magic.flatMap(({ line, block }) => [line ?? [], block ? [block.start, block.end] : []].flat());

export const CALLOUT = /\((\d{1,3})\)!/;
