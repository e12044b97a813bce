/** Brings a search form to life: results as one types, from the keyboard and with an IME. */
import { render } from 'preact';
import { pageLang } from '../language.ts';
import { Results } from './Results.tsx';

export function attachSearch(form: HTMLFormElement, box: HTMLInputElement): void {
  const panel = form.querySelector<HTMLElement>('.results');
  if (!panel) return;
  const isPage = 'page' in form.dataset;
  let isComposing = false;
  const show = (): void => {
    panel.hidden = !isPage && box.value.trim() === '';
    render(<Results typed={box.value} lang={pageLang()} isPage={isPage} />, panel);
  };

  if (isPage && box.value === '') box.value = new URLSearchParams(location.search).get('q') ?? '';
  box.addEventListener('compositionstart', () => (isComposing = true));
  box.addEventListener('compositionend', () => {
    // Safari ends the composition before the Enter that confirmed it.
    setTimeout(() => (isComposing = false));
    show();
  });
  box.addEventListener('input', (event) => (event as InputEvent).isComposing || show());
  box.addEventListener('focus', show);
  form.addEventListener('submit', (event) => {
    if (isComposing || isPage) event.preventDefault();
    if (isPage && !isComposing) panel.querySelector<HTMLElement>('[role=status]')?.focus();
  });
  form.addEventListener('keydown', (event) => {
    if (event.isComposing || event.target instanceof HTMLSelectElement) return;
    if (event.key === 'Escape' && !isPage) {
      event.preventDefault();
      box.focus();
      panel.hidden = true;
    }
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [box, ...panel.querySelectorAll<HTMLElement>('a')];
    stops[stops.findIndex((stop) => stop === event.target) + step]?.focus();
  });
  if (!isPage) {
    for (const type of ['pointerdown', 'focusin']) {
      document.addEventListener(
        type,
        ({ target }) => (panel.hidden ||= !(target instanceof Node && form.contains(target))),
      );
    }
    panel.addEventListener(
      'click',
      ({ target }) => (panel.hidden = target instanceof Element && target.closest('a') !== null),
    );
  }
  show();
}
