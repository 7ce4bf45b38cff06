/** The base styles and the theme. Only the server's bundle has it. */
export const stylesheet: string = '';
