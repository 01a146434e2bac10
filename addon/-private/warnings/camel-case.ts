// A name such as `searchEnabled`, which was meant for an argument and renders as an attribute.

import { tokensOf } from '../basics/values.ts';
import { isCustom } from '../vm/attributes/custom-elements.ts';
import type { Warning } from './warning.ts';

/** SVG's attributes that have capitals. Not all of them have a property of the same name. */
const SVG_NAMES = `attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits
  contentScriptType contentStyleType diffuseConstant edgeMode externalResourcesRequired filterRes
  filterUnits glyphRef gradientTransform gradientUnits kernelMatrix kernelUnitLength keyPoints
  keySplines keyTimes lengthAdjust limitingConeAngle markerHeight markerUnits markerWidth
  maskContentUnits maskUnits numOctaves pathLength patternContentUnits patternTransform patternUnits
  pointsAtX pointsAtY pointsAtZ preserveAlpha preserveAspectRatio primitiveUnits refX refY
  repeatCount repeatDur requiredExtensions requiredFeatures specularConstant specularExponent
  spreadMethod startOffset stdDeviation stitchTiles surfaceScale systemLanguage tableValues targetX
  targetY textLength viewBox viewTarget xChannelSelector yChannelSelector zoomAndPan`;

/** HTML's attributes that have no property of the same name. */
const HTML_NAMES = `commandFor exportParts interestFor itemId itemProp itemRef itemScope itemType
  popoverTarget`;

let knownNames: Set<string> | undefined;

export function* checkCamelCase(key: string, element: Element): Iterable<Warning> {
  if (!/^[a-z]+[A-Z][a-zA-Z\d]*$/.test(key) || /^on[A-Z]/.test(key)) return;

  // A server has no DOM to ask, and a custom element may not be defined yet.
  if (typeof HTMLElement === 'undefined' || isCustom(element)) return;
  if (key in element || element.hasAttribute('is')) return;

  // HTML ignores case, so `hrefLang` works as `hreflang` does.
  knownNames ??= new Set(
    [...htmlProperties(), ...tokensOf(`${HTML_NAMES} ${SVG_NAMES}`)].map(lowerCase),
  );
  if (knownNames.has(lowerCase(key))) return;

  yield {
    text: `got the key "${key}", which is no name of HTML or SVG, and renders as an attribute. To pass @${key}, write (with-arguments target ${key}=value) instead. For an attribute of your own, use lower case.`,
  };
}

/** Those of any element, because one target may render a link or a button. */
function htmlProperties(): string[] {
  return Object.getOwnPropertyNames(globalThis)
    .filter((name) => /^(HTML\w*)?Element$/.test(name))
    .flatMap((name) => {
      // SAFETY: each of these names is that of a class.
      const { prototype } = Reflect.get(globalThis, name) as typeof Element;
      return Object.getOwnPropertyNames(prototype);
    });
}

function lowerCase(name: string): string {
  return name.toLowerCase();
}
