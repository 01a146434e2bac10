// In ember.js: packages/@ember/helper/index.ts
// SAFETY: each cast hides a helper behind an opaque type, as for Ember's other helpers.

import type { Opaque } from '@ember/-internals/utility-types';

import { glimmerWithAttributes, glimmerWithListeners, glimmerWithModifiers } from './helpers.ts';

/**
 * Gives a component that renders the given one with HTML attributes already filled in, as
 * `component` does for arguments. Whoever invokes it can replace each of them, except that classes
 * are joined.
 *
 * ```gjs
 * import { withAttributes } from '@ember/helper';
 *
 * <template>{{yield (withAttributes Button role="menuitem" class="item")}}</template>
 * ```
 *
 * The attributes go wherever the component has `...attributes`. A string in quotes means what it
 * means in HTML. Any other value is set as `name={{value}}` would be, and updates in place.
 *
 * @method withAttributes
 * @for @ember/helper
 * @param {Object} component A component, or a falsy value to render nothing
 * @public
 * @static
 */
export const withAttributes = glimmerWithAttributes as WithAttributesHelper;
export interface WithAttributesHelper extends Opaque<'helper:with-attributes'> {}

/**
 * Gives a component that renders the given one with event listeners and modifiers. They come after
 * those of whoever invokes it, as they would in a wrapper component.
 *
 * ```gjs
 * import { withListeners } from '@ember/helper';
 *
 * <template>{{yield (withListeners Button click=@onClose)}}</template>
 * ```
 *
 * Each named argument is an event. A handler that is `null`, `undefined` or `false` is skipped. For
 * options such as `capture`, pass `on` as a modifier.
 *
 * @method withListeners
 * @for @ember/helper
 * @param {Object} component A component, or a falsy value to render nothing
 * @param {Object} [...modifiers] Modifiers, or falsy values to skip
 * @public
 * @static
 */
export const withListeners = glimmerWithListeners as WithListenersHelper;
export interface WithListenersHelper extends Opaque<'helper:with-listeners'> {}

/**
 * Gives a component that renders the given one with modifiers. They come before those of whoever
 * invokes it. For a modifier that listens for events, you probably want `withListeners`.
 *
 * ```gjs
 * import { withModifiers } from '@ember/helper';
 *
 * <template>{{yield (withModifiers Panel (modifier positionBeside @trigger))}}</template>
 * ```
 *
 * @method withModifiers
 * @for @ember/helper
 * @param {Object} component A component, or a falsy value to render nothing
 * @param {Object} [...modifiers] Modifiers, or falsy values to skip
 * @public
 * @static
 */
export const withModifiers = glimmerWithModifiers as WithModifiersHelper;
export interface WithModifiersHelper extends Opaque<'helper:with-modifiers'> {}
