/** The "save for offline" button. Saving is the install of a worker whose address names this language. */
import { savedIn, type Progress } from '../../offline/messages.ts';
import { rootHref } from '../address.ts';
import { pageLang, translator } from '../language.ts';
import { ownRegistration, send } from './releases.ts';

const lang = pageLang();
const t = translator(lang);
const button = document.querySelector<HTMLButtonElement>('[data-offline]');
const bar = document.querySelector<HTMLProgressElement>('.offline progress');
const status = document.querySelector('.offline [role=status]');

const MESSAGES = {
  saving: t('正在保存，请不要关闭本页…', 'Saving; keep this page open…'),
  saved: t(
    '已保存。没有信号也能用；可以从浏览器菜单把本站添加到主屏幕。',
    'Saved. It now works with no signal, and can be added to the home screen from the browser’s menu.',
  ),
  failed: t(
    '没能存完：网络中断或空间不足。再按一次可接着存。',
    'Saving stopped: the signal or the storage ran out. Tap again to go on from where it got to.',
  ),
  unsupported: t(
    '这个浏览器不能离线保存（微信内置浏览器、非 HTTPS 地址都不行）。联网时一切照常。',
    'This browser cannot save sites (in-app browsers and plain HTTP cannot). Everything works online.',
  ),
};

function showState(state: keyof typeof MESSAGES): void {
  if (!button || !bar || !status) return;
  button.dataset.offline = button.value = state;
  button.ariaDisabled = String(state !== 'failed');
  status.textContent = MESSAGES[state];
  if (state === 'saved') bar.value = 1;
}

function activated(worker: ServiceWorker): Promise<void> {
  return new Promise((resolve, reject) => {
    const follow = (): void => {
      if (worker.state === 'installed') send(worker, 'activate');
      if (worker.state === 'activated') resolve();
      if (worker.state === 'redundant') reject(new Error('the install failed'));
    };
    worker.addEventListener('statechange', follow);
    follow();
  });
}

async function savedLanguages(): Promise<string[]> {
  return savedIn((await ownRegistration())?.active?.scriptURL);
}

async function save(): Promise<void> {
  if (button?.ariaDisabled === 'true') return;
  showState('saving');
  void navigator.storage?.persist?.();
  try {
    // The first visit's own worker goes first, or it would replace this one.
    if (document.readyState !== 'complete')
      await new Promise((resolve) => addEventListener('load', () => setTimeout(resolve, 100)));
    const saved = [...new Set([...(await savedLanguages()), lang])].sort();
    const { installing, waiting, active } = await navigator.serviceWorker.register(
      rootHref(`sw.js?saved=${saved.join()}`),
    );
    const worker = installing ?? waiting ?? active;
    if (worker) await activated(worker);
    showState((await savedLanguages()).includes(lang) ? 'saved' : 'failed');
  } catch {
    showState('failed');
  }
}

if (navigator.serviceWorker) {
  button?.addEventListener('click', save);
  navigator.serviceWorker.onmessage = ({ data }: MessageEvent<Progress>) => {
    if (bar && button?.dataset.offline === 'saving') bar.value = data.done / data.total;
  };
  savedLanguages().then(
    (saved) => saved.includes(lang) && showState('saved'),
    () => showState('unsupported'),
  );
} else showState('unsupported');
