import type { TOC } from '@ember/component/template-only';

const TextInput: TOC<{ Element: HTMLInputElement }> = <template><input ...attributes /></template>;

export default TextInput;
