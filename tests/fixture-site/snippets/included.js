export const included = 1;
