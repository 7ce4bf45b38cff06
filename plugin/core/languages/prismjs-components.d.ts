declare module 'prismjs/components.js' {
  const components: {
    languages: Record<string, { alias?: string | string[]; require?: string | string[] }>;
  };
  export default components;
}
