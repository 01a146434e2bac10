// The elements that are swept, and what a user can do to them.

const VOID = 'area base br col embed hr img input link meta param source track wbr'.split(' ');

/** The standard's elements, any other that has an interface of its own, and an unknown one. */
const PAIRED = `a abbr address article aside audio b bdi bdo blockquote body button camera canvas
  caption cite code colgroup data datalist dd del details dfn dialog dir div dl dt em fencedframe
  fieldset figcaption figure font footer form frame frameset geolocation h1 h2 h3 h4 h5 h6 head
  header hgroup html i iframe ins kbd label legend li main map mark marquee menu meter microphone
  nav noscript object ol optgroup option output p picture pre progress q rp rt ruby s samp script
  search section select selectedcontent slot small span strong style sub summary sup table tbody td
  template textarea tfoot th thead time title tr u ul unknown usermedia var video`.split(/\s+/);

const OPTIONS = '<option>a</option><option selected>b</option><option>x</option><option>d</option>';

const plain = (tag) => ({
  title: tag,
  tag,
  source: VOID.includes(tag) ? `<${tag} ...attributes />` : `<${tag} ...attributes></${tag}>`,
});

/** `use` changes what a user can, which is what the properties in `state` show. */
const control = (title, tag, source, state, use) => ({ title, tag, source, state, use });

const input = (type, ...rest) =>
  control(`input type=${type}`, 'input', `<input type="${type}" ...attributes />`, ...rest);

const option = (place, before) =>
  control(
    `option, ${place}`,
    'option',
    `<select>${before}<option class="swept" ...attributes></option></select>`,
    ['selected'],
    (element) => (element.selected = true),
  );

export const ELEMENTS = [
  ...[...VOID, ...PAIRED].map(plain),
  input('text', ['value'], (field) => (field.value = 'typed')),
  input('range', ['value'], (field) => (field.value = '30')),
  input('checkbox', ['checked'], (box) => (box.checked = true)),
  input('radio', ['checked'], (box) => (box.checked = true)),
  control(
    'textarea, typed in',
    'textarea',
    '<textarea ...attributes></textarea>',
    ['value'],
    (field) => (field.value = 'typed'),
  ),
  control(
    'select, with options',
    'select',
    `<select ...attributes>${OPTIONS}</select>`,
    ['value', 'selectedIndex'],
    (select) => (select.selectedIndex = 3),
  ),
  option('after an option', '<option>a</option>'),
  option('after an optgroup', '<optgroup><option>a</option></optgroup>'),
  control(
    'details, opened',
    'details',
    '<details ...attributes></details>',
    ['open'],
    (details) => (details.open = true),
  ),
].map((element) => ({
  ...element,
  find: (parent) => [...parent.getElementsByTagName(element.tag)].at(-1),
}));
