import type { TOC } from '@ember/component/template-only';
import type Component from '@glimmer/component';
import type { ModifierLike } from '@glint/template';

export interface ButtonSignature {
  Element: HTMLButtonElement;
  Args: { label: string; size?: number };
  Blocks: { default: [count: number] };
}

export declare const Button: TOC<ButtonSignature>;
export declare const Anchor: TOC<{ Element: HTMLAnchorElement }>;
export declare const ButtonOrAnchor: TOC<{ Element: HTMLButtonElement | HTMLAnchorElement }>;
export declare const Svg: TOC<{ Element: SVGSVGElement }>;
export declare const NoElement: TOC<{ Args: { label?: string } }>;
export declare const Maybe: typeof Button | undefined;

export declare class List<T> extends Component<{
  Element: HTMLUListElement;
  Args: { items: T[] };
  Blocks: { default: [T] };
}> {}

export declare const anywhere: ModifierLike<{ Element: Element }>;
export declare const onButtons: ModifierLike<{ Element: HTMLButtonElement }>;
export declare const onCanvas: ModifierLike<{ Element: HTMLCanvasElement }>;
export declare const needsText: ModifierLike<{ Element: Element; Args: { Positional: [string] } }>;
export declare const needsNumber: ModifierLike<{
  Element: Element;
  Args: { Positional: [number] };
}>;
export declare const needsName: ModifierLike<{
  Element: Element;
  Args: { Named: { name: string } };
}>;
export declare const labelsCanvas: ModifierLike<{
  Element: HTMLCanvasElement;
  Args: { Positional: [string] };
}>;

export declare const flag: boolean;
export declare const handler: (event: MouseEvent) => void;
export declare const onKey: (event: KeyboardEvent) => void;
export declare const onEvent: (event: Event) => void;
export declare const onCustom: (event: CustomEvent<number>) => void;
export declare const onOwnButton: (event: Event & { currentTarget: HTMLButtonElement }) => void;
export declare const takesNumber: (value: number) => string;

export type Size = 'sm' | 'lg';

export declare const Badge: TOC<{
  Element: HTMLSpanElement;
  Args: { size: Size; label: string; tone?: 'info' | 'danger'; level?: 1 | 2; tags?: string[] };
}>;

export declare const ButtonOrBadge: typeof Button | typeof Badge;

/** What `(and count modifier)` and `(and text modifier)` give. */
export declare const unlessEmpty: typeof anywhere | 0 | '';
export declare const total: number;
