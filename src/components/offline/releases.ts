/** Registers the service worker, and offers a new release when one is ready. */
import { savedIn, type PageMessage } from '../../offline/messages.ts';
import { rootHref } from '../address.ts';

export function send(worker: ServiceWorker, message: PageMessage, ports: MessagePort[] = []): void {
  worker.postMessage(message, ports);
}

function releaseOf(worker: ServiceWorker | null): Promise<string | undefined> {
  return new Promise((resolve) => {
    if (!worker) return resolve(undefined);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data);
    send(worker, 'release', [port2]);
  });
}

export async function ownRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const found = await navigator.serviceWorker.getRegistration(rootHref());
  return found && new URL(found.scope).pathname === rootHref() ? found : undefined;
}

/** In-app browsers and plain HTTP have no service worker; the site then simply works online. */
export async function watchReleases(): Promise<void> {
  const workers = navigator.serviceWorker;
  const banner = document.querySelector<HTMLElement>('[data-update]');
  if (!workers || !banner) return;
  try {
    const first = workers.controller;
    const shown = savedIn(first?.scriptURL).length > 0 ? releaseOf(first) : undefined;
    const isNewer = async (worker: ServiceWorker | null): Promise<boolean> =>
      shown !== undefined && worker !== null && (await releaseOf(worker)) !== (await shown);
    // Every open page moves to the new release together, so that none shows old figures beside new.
    workers.addEventListener('controllerchange', async () => (await isNewer(workers.controller)) && location.reload());

    const registration = (await ownRegistration()) ?? (await workers.register(rootHref('sw.js')));
    const offer = async (): Promise<void> => void (banner.hidden = !(await isNewer(registration.waiting)));
    const watch = (): void => registration.installing?.addEventListener('statechange', offer);
    registration.addEventListener('updatefound', watch);
    banner
      .querySelector('button')
      ?.addEventListener('click', () => registration.waiting && send(registration.waiting, 'activate'));
    watch();
    await offer();
    if (first) await registration.update();
  } catch {
    // No signal, or workers are blocked: the next visit tries again.
  }
}
