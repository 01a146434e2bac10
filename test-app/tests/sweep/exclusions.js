// What the sweep leaves out, and why.

const IS_WEBKIT = navigator.vendor.startsWith('Apple');

const EXCLUSIONS = [
  { names: ['innerHTML', 'outerHTML', 'srcdoc'], reason: 'an object may not have the key' },
  { names: ['outerText'], reason: 'it replaces the element' },
  {
    names: ['innerText', 'textContent', 'length'],
    has: ({ source }) => source.startsWith('<select ...attributes><option>'),
    reason: 'the documented limit: it replaces content that Ember rendered',
  },
  {
    names: ['innerText'],
    has: ({ tag }) => IS_WEBKIT && tag === 'br',
    reason: 'WebKit reads it as a line break, whatever it was set to',
  },
  {
    names: ['async'],
    has: ({ tag }) => tag === 'script',
    reason: 'the documented limit: a script never forgets that it was set',
  },
  {
    names: ['ariaActionsElements'],
    reason: 'the documented limit: Chromium keeps the elements when their attribute is removed',
  },
  {
    names: ['selected', 'defaultSelected'],
    has: ({ title }) => IS_WEBKIT && title === 'option, after an optgroup',
    reason: 'the documented limit: WebKit cannot unselect it',
  },
  {
    names: ['selectionStart', 'selectionEnd', 'selectionDirection', 'defaultSelected'],
    has: ({ isUsed }) => isUsed,
    reason: 'after use: it depends on whether the user came before the write or after it',
  },
  {
    names: ['name'],
    has: ({ title, isUsed }) => isUsed && /details|radio/.test(title),
    reason: 'after use: it puts both sides in one group, which has one chosen member',
  },
  {
    names: ['type'],
    has: ({ title, isUsed }) => title.startsWith('input') && (isUsed || title.endsWith('range')),
    reason: 'the documented limit: the browser carries a value from one type to the next',
  },
  {
    names: ['valueAsNumber'],
    has: ({ title }) => title === 'input type=range',
    reason: 'the oracle throws, as Ember sets it before the type',
  },
  {
    names: ['caption', 'tHead', 'tFoot', 'editContext'],
    reason: 'its object cannot be on both sides',
  },
];

export function reasonToExclude(group) {
  return EXCLUSIONS.find(({ names, has }) => names.includes(group.name) && (!has || has(group)))
    ?.reason;
}
