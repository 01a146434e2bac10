/**
 * Stops an Enter or a Space that would choose something by accident: one that is only being held,
 * or one whose target has been scrolled out of sight. The page then scrolls back to `anchor`.
 */
export function stopStrayKey(event: KeyboardEvent, anchor = event.currentTarget): void {
  if (!['Enter', ' '].includes(event.key) || !(event.target instanceof Element)) return;

  const { top, bottom } = event.target.getBoundingClientRect();
  const isInSight = bottom > 0 && top < innerHeight;
  if (isInSight && !event.repeat) return;

  event.preventDefault();
  event.stopPropagation();
  if (!isInSight && anchor instanceof Element) anchor.scrollIntoView({ block: 'nearest' });
}
