const ARROWS = { vertical: ['ArrowUp', 'ArrowDown'], horizontal: ['ArrowLeft', 'ArrowRight'] };

/** Where an arrow key, Home or End leads in a list that wraps around. */
export function indexAfterKey(
  key: string,
  direction: keyof typeof ARROWS,
  current: number,
  length: number,
): number | undefined {
  const [back, forward] = ARROWS[direction];

  if (key === back) return current <= 0 ? length - 1 : current - 1;
  if (key === forward) return (current + 1) % length;
  if (key === 'Home') return 0;
  if (key === 'End') return length - 1;
  return undefined;
}

/** Letters typed in quick succession find a label. One letter repeated steps through its labels. */
export class TypeAhead {
  #typed = '';
  #typedAt = -Infinity;

  /** While a label is being typed, a space is part of it. */
  isTyping({ timeStamp }: KeyboardEvent): boolean {
    return timeStamp - this.#typedAt < 500;
  }

  find(event: KeyboardEvent, labels: string[], current: number): number | undefined {
    const { key, timeStamp } = event;
    if (key.length !== 1) return undefined;

    const letter = key.toLowerCase();
    const continues = this.isTyping(event) && this.#typed !== letter;
    this.#typed = continues ? this.#typed + letter : letter;
    this.#typedAt = timeStamp;

    const start = Math.max(this.#typed.length > 1 ? current : current + 1, 0);

    return labels
      .map((_, offset) => (start + offset) % labels.length)
      .find((index) => labels[index]!.trim().toLowerCase().startsWith(this.#typed));
  }
}
