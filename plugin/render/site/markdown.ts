/** Starts to look for blocks from Markdown, in a site that has any. */
export const watchMarkdown = (): void => undefined;
