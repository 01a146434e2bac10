let frame;

/** The document of an iframe, which has DOM classes and prototypes of its own. */
export function frameDocument() {
  frame ??= document.body.appendChild(document.createElement('iframe'));
  return frame.contentDocument;
}
