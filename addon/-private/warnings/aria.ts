// Misspelt ARIA names and roles. On an invocation, Glint or template lint would catch these.

import { tokensOf } from '../basics/values.ts';
import type { Warning } from './warning.ts';

// The `__PURE__` marks let a production build drop these lists.
const setOf = (words: string): Set<string> => new Set(tokensOf(words));

/** WAI-ARIA 1.3, with what it has deprecated. Each follows `aria-`. */
const NAMES =
  /* @__PURE__ */ setOf(`actions activedescendant atomic autocomplete braillelabel brailleroledescription busy
  checked colcount colindex colindextext colspan controls current describedby description details
  disabled dropeffect errormessage expanded flowto grabbed haspopup hidden invalid keyshortcuts label
  labelledby level live modal multiline multiselectable orientation owns placeholder posinset pressed
  readonly relevant required roledescription rowcount rowindex rowindextext rowspan selected setsize
  sort valuemax valuemin valuenow valuetext`);

/** WAI-ARIA 1.3 with its abstract roles, and Safari's `text`. */
const ROLES =
  /* @__PURE__ */ setOf(`alert alertdialog application article banner blockquote button caption cell checkbox
  code columnheader combobox command comment complementary composite contentinfo definition deletion
  dialog directory document emphasis feed figure form generic grid gridcell group heading image img
  input insertion landmark link list listbox listitem log main mark marquee math menu menubar
  menuitem menuitemcheckbox menuitemradio meter navigation none note option paragraph presentation
  progressbar radio radiogroup range region roletype row rowgroup rowheader scrollbar search searchbox
  section sectionfooter sectionhead sectionheader select separator slider spinbutton status strong
  structure subscript suggestion superscript switch tab table tablist tabpanel term text textbox time
  timer toolbar tooltip tree treegrid treeitem widget window
  graphics-document graphics-object graphics-symbol`);

/** DPUB-ARIA 1.1. Each follows `doc-`. */
const DOCUMENT_ROLES =
  /* @__PURE__ */ setOf(`abstract acknowledgments afterword appendix backlink biblioentry bibliography
  biblioref chapter colophon conclusion cover credit credits dedication endnote endnotes epigraph
  epilogue errata example footnote foreword glossary glossref index introduction noteref notice
  pagebreak pagefooter pageheader pagelist part preface prologue pullquote qna subtitle tip toc`);

export function* checkAriaName(key: string): Iterable<Warning> {
  const name = /^aria-(.*)/.exec(key.toLowerCase())?.[1];

  if (name !== undefined && !NAMES.has(name)) {
    yield { text: `got the key "${key}", which is no ARIA attribute. Check its spelling.` };
  }
}

/** A `role` may list several, of which the browser takes the first that it knows. */
export function* checkRole(key: string, value: unknown, isLiteral: boolean): Iterable<Warning> {
  if (key.toLowerCase() !== 'role' || typeof value !== 'string') return;

  for (const role of tokensOf(value)) {
    if (!isRole(role.toLowerCase())) {
      yield {
        mistake: isLiteral ? `unknown role ${role}` : 'unknown role',
        text: `got "${role}" for "${key}", which is no ARIA role. Check its spelling.`,
      };
    }
  }
}

function isRole(name: string): boolean {
  return name.startsWith('doc-') ? DOCUMENT_ROLES.has(name.slice('doc-'.length)) : ROLES.has(name);
}
