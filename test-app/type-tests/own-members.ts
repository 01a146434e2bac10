// A class may keep a result in a member whose type is inferred, even if the target leads back to
// that class. Working out the result's type must then not need the member's.

import Component from '@glimmer/component';
import { withArguments } from 'ember-with-attributes';
import { expectTypeOf } from 'expect-type';

import type { ButtonSignature } from './fixtures.ts';
import type { ComponentLike, WithBoundArgs } from '@glint/template';

export class Button extends Component<ButtonSignature> {
  static Small = withArguments(Button, { size: 1 });
  static variants = { save: withArguments(Button, { label: 'Save' }) };
}

export class List<T> extends Component<{ Args: { items: T[]; dense?: boolean } }> {
  static Dense = withArguments(List, { dense: true });
}

expectTypeOf(List.Dense).toEqualTypeOf<typeof List>();

class Row<T> extends Component<{ Args: { table: Table<T>; item: T } }> {}

export class Table<T> extends Component<{ Args: { items: T[] } }> {
  Row = withArguments(Row, { table: this });
}

export class Tree<T> extends Component<{ Args: { node: T; parent?: Tree<T> } }> {
  get Child() {
    return withArguments(Tree<T>, { parent: this });
  }
}

class Tab<T> extends Component<{ Args: { tabs?: Tabs<T>; item: T } }> {}

export class Tabs<T> extends Component<{ Args: { items: T[] } }> {
  get Tab() {
    return withArguments(Tab<T>, { tabs: this });
  }
}

// If the result would keep a generic type that leads back, the member has to declare its own.

class Cell<T> extends Component<{ Args: { grid: Grid<T>; item: T; dense?: boolean } }> {}

export class Grid<T> extends Component<{ Args: { items: T[] } }> {
  Cell: WithBoundArgs<typeof Cell, 'dense'> = withArguments(Cell, { dense: true });
}

// So does a member that a subclass overrides.

type Names = ComponentLike<{ Args: { items: string[] } }>;

export class Base<T> extends Component<{ Args: { items: T[]; dense?: boolean } }> {
  static Dense: Names = withArguments(Base, { dense: true });
}

export class Sub extends Base<string> {
  static override Dense: Names = withArguments(Sub, { dense: true });
}
