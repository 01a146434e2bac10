import { find } from '@ember/test-helpers';

/** Renders a curried component beside the angle-bracket invocation that it must equal. */
export const Compare = <template>
  <div id="curried">{{yield to="curried"}}</div>
  <div id="oracle">{{yield to="oracle"}}</div>
</template>;

const PROPERTIES = [
  'value',
  'checked',
  'selected',
  'indeterminate',
  'disabled',
  'onclick',
  'custom',
];

/** Tags, text, attributes (with their order and namespaces) and properties. */
export function snapshot(parent) {
  const nodes = [...parent.childNodes].map((node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data.trim();
    if (node.nodeType !== Node.ELEMENT_NODE) return '';

    return {
      tag: node.tagName,
      attributes: [...node.attributes].map(({ namespaceURI, name, value }) => [
        namespaceURI,
        name,
        value.replace(/^ember\d+$/, 'ember#'),
      ]),
      properties: PROPERTIES.map((name) => node[name]),
      children: snapshot(node),
    };
  });

  return nodes.filter(Boolean);
}

export function assertSame(assert) {
  const oracle = snapshot(find('#oracle'));
  if (oracle.length === 0) throw new Error('The oracle is empty, so there is nothing to compare.');

  assert.deepEqual(snapshot(find('#curried')), oracle, 'the same as the angle-bracket invocation');
}
