import { array } from '@ember/helper';

import Tabs from '../tabs.gts';

<template>
  <Tabs @names={{array "Profile" "Billing" "Team"}} aria-label="Settings" as |tabs|>
    <tabs.List />
    <tabs.Panel>Your {{tabs.name}} settings.</tabs.Panel>
  </Tabs>

  <Tabs @names={{array "Day" "Week" "Month"}} aria-label="Period" class="pills" as |tabs|>
    <tabs.List as |item|>
      {{! The class joins. The id is locked, because the panel points to it. }}
      <item.Tab class="chip" id={{item.name}}>By {{item.name}}</item.Tab>
    </tabs.List>
    <tabs.Panel>Visits, grouped by {{tabs.name}}.</tabs.Panel>
  </Tabs>
</template>
