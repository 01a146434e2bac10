import Live from './live.gts';
import Title from './title.gts';

import type { TOC } from '@ember/component/template-only';

const Page: TOC<{ Args: { title: string }; Blocks: { intro: []; live: []; source: [] } }> =
  <template>
    <Title>{{@title}}</Title>
    <div class="intro">{{yield to="intro"}}</div>
    <Live>{{yield to="live"}}</Live>
    <h2>Source</h2>
    {{yield to="source"}}
  </template>;

export default Page;
