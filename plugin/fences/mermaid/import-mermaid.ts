import type { Mermaid } from 'mermaid';

export const importMermaid = (): Promise<{ default: Mermaid }> => import('mermaid');
