import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { NewLine } from '../../records/sheet.ts';
import type { Lang } from '../../rules/text.ts';
import { href } from '../address.ts';
import { translator } from '../language.ts';
import { copy } from '../layout/announce.ts';

export function AddToSheet({
  lines,
  label,
  lang,
}: {
  lines: () => NewLine[];
  label?: string;
  lang: Lang;
}): JSX.Element {
  const t = translator(lang);
  const [outcome, setOutcome] = useState<{ message: string; isSaved: boolean }>();
  const add = async (): Promise<void> => setOutcome((await import('../sheet/add.ts')).addToSheet(lines(), lang));
  return (
    <>
      <button type="button" class="primary" data-add onClick={add}>
        {label ?? t('加入检验记录', 'Add to sheet')}
      </button>
      <span class="outcome" role="status">
        {outcome &&
          (outcome.isSaved ? (
            <a href={href(lang, 'sheet/')}>{outcome.message}</a>
          ) : (
            <span class="error">{outcome.message}</span>
          ))}
      </span>
    </>
  );
}

/** A link to this page with its inputs, to copy or to print as a QR code. */
export function Share({ lang, caption }: { lang: Lang; caption: string }): JSX.Element {
  const t = translator(lang);
  return (
    <>
      <button type="button" onClick={() => copy(location.href, t('已复制链接', 'Link copied'))}>
        {t('复制链接', 'Copy link')}
      </button>
      <button type="button" onClick={async () => (await import('./poster.tsx')).showPoster(caption, lang)}>
        {t('二维码', 'QR code')}
      </button>
    </>
  );
}
