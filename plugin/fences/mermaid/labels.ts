export const MERMAID_LABELS = {
  diagram: 'Diagram',
  diagramFailed: 'The diagram could not be drawn.',
};
