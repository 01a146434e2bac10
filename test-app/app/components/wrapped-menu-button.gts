import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { LinkTo } from '@ember/routing';
import Component from '@glimmer/component';

import anchorTo from '../modifiers/anchor-to.ts';
import ListPopup from '../utils/list-popup.ts';
import Button from './button.gts';
import Divider from './divider.gts';
import Heading, { type HeadingSignature } from './heading.gts';

import type { TOC } from '@ember/component/template-only';
import type { WithBoundArgs } from '@glint/template';

const Trigger: TOC<{
  Element: HTMLButtonElement;
  Args: { popup: ListPopup; class?: string };
  Blocks: { default: [] };
}> = <template>
  <Button
    class={{@class}}
    id={{@popup.trigger.defaultId}}
    ...attributes
    aria-haspopup="menu"
    aria-expanded={{@popup.expanded}}
    aria-controls={{@popup.controls}}
    {{@popup.trigger.register}}
    {{on "click" @popup.toggle}}
    {{on "keydown" @popup.onTriggerKey}}
  >
    {{yield}}
  </Button>
</template>;

// A wrapper has to repeat each argument, and branch on each block.
const Header: TOC<HeadingSignature & { Args: { class?: string } }> = <template>
  {{#if (has-block)}}
    <Heading class={{@class}} ...attributes role="presentation">{{yield}}</Heading>
  {{else}}
    <Heading
      @title={{@title}}
      @subtitle={{@subtitle}}
      class={{@class}}
      ...attributes
      role="presentation"
    />
  {{/if}}
</template>;

const Item: TOC<{
  Element: HTMLButtonElement;
  Args: { popup: ListPopup; class?: string };
  Blocks: { default: [] };
}> = <template>
  <Button
    class={{@class}}
    ...attributes
    role="menuitem"
    tabindex="-1"
    {{on "click" @popup.closeAfterClick}}
  >
    {{yield}}
  </Button>
</template>;

// Only @route gets through. @model, @query and the rest would each need more.
const Link: TOC<{
  Element: HTMLAnchorElement;
  Args: { popup: ListPopup; route: string; class?: string };
  Blocks: { default: [] };
}> = <template>
  <LinkTo
    @route={{@route}}
    class={{@class}}
    ...attributes
    role="menuitem"
    tabindex="-1"
    {{on "click" @popup.closeAfterClick}}
  >
    {{yield}}
  </LinkTo>
</template>;

const Separator: TOC<{ Element: HTMLHRElement; Args: { class?: string } }> = <template>
  <Divider class={{@class}} ...attributes />
</template>;

const Menu: TOC<{
  Element: HTMLDivElement;
  Args: { popup: ListPopup; class?: string };
  Blocks: {
    default: [
      {
        Header: WithBoundArgs<typeof Header, 'class'>;
        Item: WithBoundArgs<typeof Item, 'popup'>;
        Link: WithBoundArgs<typeof Link, 'popup'>;
        Separator: WithBoundArgs<typeof Separator, 'class'>;
      },
    ];
  };
}> = <template>
  {{#if @popup.isOpen}}
    <div
      class={{@class}}
      aria-labelledby={{@popup.trigger.id}}
      ...attributes
      id={{@popup.listId}}
      role="menu"
      tabindex="-1"
      {{anchorTo @popup.trigger}}
      {{@popup.manageList}}
    >
      {{yield
        (hash
          Header=(component Header class="menu-header")
          Item=(component Item popup=@popup class="menu-item")
          Link=(component Link popup=@popup class="menu-item")
          Separator=(component Separator class="menu-separator")
        )
      }}
    </div>
  {{/if}}
</template>;

export default class WrappedMenuButton extends Component<{
  Blocks: {
    default: [
      {
        Trigger: WithBoundArgs<typeof Trigger, 'popup'>;
        Menu: WithBoundArgs<typeof Menu, 'popup'>;
      },
    ];
  };
}> {
  popup = new ListPopup();

  <template>
    {{yield
      (hash
        Trigger=(component Trigger popup=this.popup class="button")
        Menu=(component Menu popup=this.popup class="popup")
      )
    }}
  </template>
}
