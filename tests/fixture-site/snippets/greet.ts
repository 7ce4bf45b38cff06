/**
 * Says `hello` to <b>someone</b>.
 * @param name Who is greeted.
 */
export const greet = (name: string): string => `Hello, ${name}`;
