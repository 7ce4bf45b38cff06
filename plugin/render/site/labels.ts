export const labels: Readonly<Record<string, string | undefined>> = {};
