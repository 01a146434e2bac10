// The same page, on an Ember that has rfc/native inside its VM.

import { withAttributes, withListeners, withModifiers } from '@ember/helper';
import { on } from '@ember/modifier';

import { portedTo } from './library.gjs';
import { variants } from './page.gjs';
import { Item, provided } from './rows.gjs';

variants['native, unused'] = variants.direct;

// The proposal has no locks, so defaults take their place.
variants['native port'] = portedTo({
  withAttributes,
  withListeners,
  withLockedAttributes: withAttributes,
});

variants.native = provided(
  <template>
    {{yield
      (withListeners
        (withAttributes (component Item label="Row") role="menuitem" tabindex="-1" class=@use.tone)
        click=@use.select
      )
    }}
  </template>,
);

variants['native, withModifiers'] = provided(
  <template>
    {{yield
      (withModifiers
        (withAttributes (component Item label="Row") role="menuitem" tabindex="-1" class=@use.tone)
        (modifier on "click" @use.select)
      )
    }}
  </template>,
);
