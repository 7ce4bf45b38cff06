import type { GrammarDefinition } from '../../core/languages/derived-grammars.js';

export const lineNumbers: boolean = true;
export const aliases: Readonly<Record<string, string>> = {};
export const grammars: Readonly<Record<string, GrammarDefinition>> = {};
