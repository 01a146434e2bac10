import { htmlSafe } from '@ember/template';

import type { TOC } from '@ember/component/template-only';

export interface Source {
  path: string;
  /** Made at build time from this app's own files. */
  html: string;
  /** Not counting blank ones. */
  lines: number;
}

const Sources: TOC<{ Element: HTMLDivElement; Args: { files: Source[]; closed?: boolean } }> =
  <template>
    <div class="sources" ...attributes>
      {{#each @files as |file|}}
        <details class="card" open={{if @closed false true}}>
          <summary><code>{{file.path}}</code>
            <span class="muted">{{file.lines}} lines</span></summary>
          {{htmlSafe file.html}}
        </details>
      {{/each}}
    </div>
  </template>;

export default Sources;
