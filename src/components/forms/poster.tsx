/** A QR code of this page with its inputs, to scan from the screen or to print for the workshop wall. */
import { render } from 'preact';
import { encode } from 'uqr';
import type { Lang } from '../../rules/text.ts';
import { translator } from '../language.ts';
import { announce } from '../layout/announce.ts';

/** Beyond this, a code is too fine to scan from a wall. */
const LONGEST_ADDRESS = 1500;

export function showPoster(caption: string, lang: Lang): void {
  const t = translator(lang);
  if (location.href.length > LONGEST_ADDRESS)
    return announce(t('地址太长，做不成二维码。', 'The address is too long for a QR code.'));
  const { data, size } = encode(location.href, { ecc: 'M', border: 4 });
  const modules = data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? [`M${x} ${y}h1v1h-1z`] : []))).join('');
  const dialog = document.body.appendChild(
    Object.assign(document.createElement('dialog'), { className: 'poster', ariaLabel: caption }),
  );
  dialog.addEventListener('close', () => dialog.remove());
  render(
    <>
      <h2>{caption}</h2>
      <svg
        role="img"
        aria-label={t('本页的二维码', 'QR code of this page')}
        viewBox={`0 0 ${size} ${size}`}
        shape-rendering="crispEdges"
      >
        <rect width={size} height={size} fill="#fff" />
        <path d={modules} fill="#000" />
      </svg>
      <p class="small">{location.href}</p>
      <p class="row screen">
        <button type="button" class="primary" onClick={() => print()}>
          {t('打印', 'Print')}
        </button>
        <button type="button" onClick={() => dialog.close()}>
          {t('关闭', 'Close')}
        </button>
      </p>
    </>,
    dialog,
  );
  dialog.showModal();
}
