import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

import MenuButton from '../menu-button.gts';
import WrappedMenuButton from '../wrapped-menu-button.gts';

export default class Menus extends Component {
  @tracked status = 'Nothing chosen yet.';

  choose = (action: string): void => {
    this.status = `You chose ${action}.`;
  };

  <template>
    <div class="row">
      <MenuButton as |m|>
        <m.Trigger class="primary">Curried menu</m.Trigger>
        <m.Menu as |menu|>
          <menu.Header @title="report.pdf" @subtitle="Edited today" />
          <menu.Item {{on "click" (fn this.choose "Rename")}}>Rename</menu.Item>
          <menu.Item {{on "click" (fn this.choose "Duplicate")}}>Duplicate</menu.Item>
          <menu.Item {{on "click" (fn this.choose "Download")}}>Download</menu.Item>
          <menu.Item
            aria-disabled="true"
            {{on "click" (fn this.choose "Archive")}}
          >Archive</menu.Item>
          <menu.Separator />
          <menu.Header><small>Elsewhere</small></menu.Header>
          <menu.Link @route="tabs">See the tabs</menu.Link>
        </m.Menu>
      </MenuButton>

      <WrappedMenuButton as |m|>
        <m.Trigger>Wrapped menu</m.Trigger>
        <m.Menu as |menu|>
          <menu.Header @title="report.pdf" @subtitle="Edited today" />
          <menu.Item {{on "click" (fn this.choose "Rename")}}>Rename</menu.Item>
          <menu.Item {{on "click" (fn this.choose "Duplicate")}}>Duplicate</menu.Item>
          <menu.Item {{on "click" (fn this.choose "Download")}}>Download</menu.Item>
          <menu.Item
            aria-disabled="true"
            {{on "click" (fn this.choose "Archive")}}
          >Archive</menu.Item>
          <menu.Separator />
          <menu.Header><small>Elsewhere</small></menu.Header>
          <menu.Link @route="tabs">See the tabs</menu.Link>
        </m.Menu>
      </WrappedMenuButton>
    </div>

    <p role="status" class="muted">{{this.status}}</p>
  </template>
}
