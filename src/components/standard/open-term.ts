import { href } from '../address.ts';
import { pageLang } from '../language.ts';

let definitions: Promise<Record<string, string>> | undefined;

/** Opens a term's definition after the term itself, or closes it. If it cannot be fetched, the link is followed. */
export async function openTerm(link: HTMLAnchorElement): Promise<void> {
  const isOpen = link.getAttribute('aria-expanded') === 'true';
  link.setAttribute('aria-expanded', String(!isOpen));
  if (isOpen) return link.nextElementSibling?.remove();
  try {
    definitions ??= fetch(href(pageLang(), 'glossary/terms.json')).then((response) => response.json());
    const definition = (await definitions)[link.hash.slice(1)];
    if (link.getAttribute('aria-expanded') !== 'true' || link.nextElementSibling?.matches('.definition')) return;
    const panel = Object.assign(document.createElement('span'), { className: 'definition', role: 'note' });
    panel.append(
      Object.assign(document.createElement('a'), { href: link.href, textContent: link.textContent }),
      ` — ${definition}`,
    );
    link.after(panel);
  } catch {
    location.assign(link.href);
  }
}
