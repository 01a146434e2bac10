import { readFileSync } from 'node:fs';

export const RFC = readFileSync('../rfc/0000-curried-attributes-and-modifiers.md', 'utf8');
