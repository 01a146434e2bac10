import Popover from '../popover.gts';

<template>
  <div class="row">
    <Popover>
      <:toggle as |Toggle|><Toggle class="primary">Notifications</Toggle></:toggle>
      <:content as |Panel|>
        <Panel>
          <label class="check"><input type="checkbox" checked /> Mentions</label>
          <label class="check"><input type="checkbox" /> Weekly digest</label>
        </Panel>
      </:content>
    </Popover>

    <Popover>
      <:toggle as |Toggle|><Toggle>About</Toggle></:toggle>
      <:content as |Panel|>
        <Panel>Nothing in here can take focus, so the panel itself does.</Panel>
      </:content>
    </Popover>
  </div>
</template>
