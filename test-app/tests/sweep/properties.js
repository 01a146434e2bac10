// The writable properties that this browser lists, and a valid value for each.

/** Those of the element's own interfaces, and those that it shares with every element. */
export function propertiesOf(element) {
  const found = [];

  for (let owner = element; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    const isShared = owner === HTMLElement.prototype || !(owner instanceof HTMLElement);

    for (const [name, { set }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (set && !found.some((each) => each.name === name)) found.push({ name, isShared });
    }
  }

  return found;
}

/** What these name is fetched, and no request is made for this URL. */
const URLS =
  /^(action|background|cite|codeBase|data|formAction|href|longDesc|lowsrc|ping|poster|src|srcset|imageSrcset|attributionSrc)$/;
const LOCAL = 'about:blank';

const TEXTS = `x a rtl true post lazy anonymous auto search sync high no-referrer col captions
  text/plain open any submit reset backward email manual none`.split(/\s+/);

/** A value for the key, and one to lie beneath it: the first that the property shows, or else takes. */
export function valuesFor(make, name) {
  const initial = make()[name];
  if (typeof initial === 'boolean')
    return [
      [true, false],
      [false, true],
    ];
  if (URLS.test(name)) return [[LOCAL, `${LOCAL}#beneath`]];
  if (name.startsWith('on')) return [[() => 'key', () => 'beneath']];

  const node = document.createElement('p');
  const candidates = { string: TEXTS, number: [2, 1, 0.5] }[typeof initial] ?? [
    ...TEXTS,
    node,
    [node],
    new DataTransfer().files,
    new Date(0),
    ...['caption', 'thead', 'tfoot'].map((tag) => document.createElement(tag)),
    new MediaStream(),
  ];

  const isShown = (value) => Object.assign(make(), { [name]: value })[name] === value;
  const taken = candidates.filter((value) => takes(make(), name, value));
  const [value, other = value] = new Set([...taken.filter(isShown), ...taken]);
  return value ? [[value, other]] : [];
}

export function takes(element, name, value) {
  try {
    element[name] = value;
    return true;
  } catch {
    return false;
  }
}
