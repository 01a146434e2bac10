/** What both `setAttribute` and a server's serializer, which escapes no name, can take. */
export const VALID_NAME = /^[a-z_:\xc0-\ufffd][\w:.\xb7-\ufffd-]*$/i;

/**
 * Ember binds these as properties, which turns data into markup or a prototype.
 * The last five do so on a server, whose DOM lets anyone write to them.
 */
export const FORBIDDEN_NAME =
  /^(innerHTML|outerHTML|srcdoc|__proto__|nodeName|nodeType|attributes|firstChild|nextSibling)$/i;

/**
 * A server has no DOM to ask which events exist, and browsers keep adding
 * them. So each `on…` word counts as a handler, but for ordinary English ones.
 */
export const HANDLER_NAME = /^on(?!ce|e$|line|ly|board|going|set|site|to$|ward)[a-z]+$/i;

/** The attributes that Ember sanitizes when they are bound. */
export const URL_NAME = /^(href|src|background|action|formaction|data|xlink:href)$/i;
