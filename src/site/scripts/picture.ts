// Makes a large picture of concepts easier to read.
import { find } from './dom.ts';

/** A picture may be larger than its frame. Its one subject, or else its middle, is shown first. */
function centre(frame: HTMLElement): void {
  const subjects = frame.querySelectorAll('.centre');
  const wanted = (subjects.length === 1 ? subjects[0] : undefined) ?? find('svg', frame);
  const to = wanted.getBoundingClientRect();
  const from = frame.getBoundingClientRect();
  frame.scrollBy({
    left: to.left + to.width / 2 - (from.left + from.width / 2),
    top: to.top + to.height / 2 - (from.top + from.height / 2),
  });
}

/** Marks the arrows of the box that the pointer or the keyboard is on. */
function trace(frame: HTMLElement, target: EventTarget | null): void {
  const box = target instanceof Element ? target.closest<SVGElement>('[data-key]') : null;
  for (const arrow of frame.querySelectorAll<SVGElement>('.arrow')) {
    const ends = arrow.dataset.ends?.split(' ') ?? [];
    arrow.classList.toggle('traced', ends.includes(box?.dataset.key ?? ''));
  }
}

export function enablePicture(frame: HTMLElement): void {
  const details = frame.closest('details');
  if (details) {
    details.addEventListener('toggle', () => centre(frame));
  } else {
    centre(frame);
  }

  frame.addEventListener('pointerover', ({ target }) => trace(frame, target));
  frame.addEventListener('focusin', ({ target }) => trace(frame, target));
  frame.addEventListener('pointerleave', () => trace(frame, null));
  frame.addEventListener('focusout', () => trace(frame, null));
}
