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

export declare const flag: boolean;
export declare const handler: (event: MouseEvent) => void;
export declare const takesNumber: (value: number) => string;
