/** What every page runs. Reading needs none of it, and the heavy parts load only when they are used. */
import { rootHref } from '../address.ts';
import { pageLang, translator } from '../language.ts';
import { watchReleases } from '../offline/releases.ts';
import { copy } from './announce.ts';
import { THEME_KEY } from './theme-boot.ts';

const t = translator(pageLang());

function switchTheme(): void {
  const root = document.documentElement;
  root.dataset.theme = getComputedStyle(root).colorScheme === 'dark' ? 'light' : 'dark';
  try {
    localStorage.setItem(THEME_KEY, root.dataset.theme);
  } catch {
    // With storage blocked, the choice lasts for this page.
  }
}

/** The address's own anchor, unless the reader has scrolled on to another clause. */
function placeOnPage(): string {
  const inView = [...document.querySelectorAll('.clause, .table')].filter((part) => {
    const { top, bottom } = part.getBoundingClientRect();
    return bottom > 100 && top < innerHeight;
  });
  return scrollY < 100 || !inView[0] || inView.some(({ id }) => `#${id}` === location.hash)
    ? location.hash
    : `#${inView[0].id}`;
}

function keepPlace(this: HTMLAnchorElement): void {
  this.search = location.search;
  this.hash = placeOnPage();
}

for (const event of ['pointerdown', 'focus', 'click'])
  document.querySelector('[data-language]')?.addEventListener(event, keepPlace);
document.querySelector('[data-theme-switch]')?.addEventListener('click', switchTheme);

document.addEventListener('click', (event) => {
  const target = event.target instanceof Element ? event.target.closest<HTMLElement>('[data-cite], a.term') : null;
  if (target instanceof HTMLAnchorElement && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    void import('../standard/open-term.ts').then(({ openTerm }) => openTerm(target));
  } else if (target?.dataset.cite) {
    const address = `${location.origin}${location.pathname}#${target.closest('[id]')?.id}`;
    void copy(`${target.dataset.cite} ${address}`, t('已复制引用', 'Citation copied'));
  }
});

/** The files that every search needs are asked for at once, not one after another. */
async function startSearch(form: HTMLFormElement, input: HTMLInputElement): Promise<void> {
  const attaching = import('../search/attach.tsx');
  for (const file of ['pagefind/pagefind.js', 'setup.json', 'pagefind/wasm.unknown.pagefind']) {
    const kind = file.endsWith('.js') ? { rel: 'modulepreload' } : { rel: 'preload', as: 'fetch', crossOrigin: '' };
    document.head.append(Object.assign(document.createElement('link'), kind, { href: rootHref(`search/${file}`) }));
  }
  (await attaching).attachSearch(form, input);
}

const search = document.querySelector<HTMLFormElement>('form[role=search]');
const box = search?.querySelector('input');
if (search && box) {
  let started: Promise<void> | undefined;
  const start = (): void => void (started ??= startSearch(search, box));
  for (const event of ['focus', 'input']) box.addEventListener(event, start);
  if ('page' in search.dataset || document.activeElement === box) start();
  document.addEventListener('keydown', (event) => {
    const isTyping = event.target instanceof Element && event.target.closest('input, textarea, select');
    if (event.key !== '/' || isTyping || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    box.select();
  });
}

addEventListener('load', () => void watchReleases());
