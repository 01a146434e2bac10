import { Counter as Linked } from 'linked-library';
import { Counter as InWorkspace } from 'workspace-library';

<template>
  <Linked as |Button|>
    <Button id="linked-library" class="app">Add</Button>
  </Linked>
  <InWorkspace as |Button|>
    <Button id="workspace-library" class="app">Add</Button>
  </InWorkspace>
</template>
