import type { TOC } from '@ember/component/template-only';

const Divider: TOC<{ Element: HTMLHRElement }> = <template><hr ...attributes /></template>;

export default Divider;
