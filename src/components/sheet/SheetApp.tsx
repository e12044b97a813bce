import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { readSheetFile } from '../../records/file.ts';
import type { Unreadable } from '../../records/store.ts';
import type { Lang } from '../../rules/text.ts';
import { href } from '../address.ts';
import { translator } from '../language.ts';
import { defaultName, TROUBLE } from './add.ts';
import { download } from './download.ts';
import { SheetView } from './SheetView.tsx';
import { useStore } from './use-store.ts';

function UnreadableNotice({ entries, lang }: { entries: Unreadable[]; lang: Lang }): JSX.Element {
  const t = translator(lang);
  const newer = entries.filter(({ why }) => why === 'newer').length;
  return (
    <p class="caution" role="alert">
      {newer > 0 &&
        t(
          `有 ${newer} 项是更新的版本存的，更新本站后即可打开。`,
          `${newer} stored entries are from a newer release; update this site to open them. `,
        )}
      {entries.length > newer &&
        t(
          `有 ${entries.length - newer} 项已损坏，无法显示。`,
          `${entries.length - newer} stored entries are damaged and cannot be shown. `,
        )}
      {t('它们都原样留在本机。', 'They are kept on this device as they are. ')}
      <button type="button" onClick={() => download('steelrule-unreadable', 'json', JSON.stringify(entries))}>
        {t('下载原始数据', 'Download them')}
      </button>
    </p>
  );
}

export function SheetApp({ lang, bases }: { lang: Lang; bases: Record<string, string> }): JSX.Element | null {
  const t = translator(lang);
  const sheets = useStore();
  const { store, contents, change } = sheets;
  const [report, setReport] = useState('');
  // Each tab stays on its own sheet, whichever another tab has chosen.
  const [openId, setOpenId] = useState<string>();
  if (!contents) return null;
  const sheet = contents.sheets.find(({ id }) => id === openId) ?? store.current(contents.sheets);
  if (sheet && sheet.id !== openId) setOpenId(sheet.id);

  const open = (id: string): void => {
    setOpenId(id);
    change(() => store.choose(id));
  };
  const importFile = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    if (!file) return;
    const opened = await readSheetFile(file);
    input.value = '';
    if ('refusal' in opened) return setReport(`${file.name}: ${opened.refusal[lang]}`);
    open(store.create(opened.sheet).id);
    const damaged = opened.damagedLines.join(', ');
    setReport(
      t(
        `已导入 ${opened.sheet.lines.length} 行，存为一份新记录。`,
        `Imported as a new sheet. Lines: ${opened.sheet.lines.length}. `,
      ) +
        (damaged && t(`文件第 ${damaged} 行已损坏，没有导入。`, `Damaged, and left out: line ${damaged} of the file.`)),
    );
  };

  return (
    <div class="sheets">
      <div class="screen">
        {store.trouble && (
          <p class="caution pinned" role="alert">
            {TROUBLE[store.trouble][lang]}{' '}
            {t(
              '最近的输入只在本页里，关闭前请导出文件。',
              'Your latest entries are only in this page: export the file before you close it.',
            )}
          </p>
        )}
        {contents.unreadable.length > 0 && <UnreadableNotice entries={contents.unreadable} lang={lang} />}
        <p class="row">
          {sheet && (
            <select
              class="grow"
              aria-label={t('选择记录', 'Choose a sheet')}
              value={sheet.id}
              onChange={({ currentTarget }) => open(currentTarget.value)}
            >
              {contents.sheets.map(({ id, name, lines }) => (
                <option value={id}>{`${name || t('未命名', 'Unnamed')} (${lines.length})`}</option>
              ))}
            </select>
          )}
          <button type="button" onClick={() => open(store.create({ name: defaultName(lang) }).id)}>
            {t('新建', 'New sheet')}
          </button>
          <label class="button file">
            {t('导入文件', 'Import file')}
            <input
              type="file"
              accept=".json,application/json"
              onChange={({ currentTarget }) => importFile(currentTarget)}
            />
          </label>
        </p>
        <p role="status" data-report class={report && 'caution'}>
          {report}
        </p>
        {!sheet?.lines.length && (
          <p class="lead">
            {t('还没有内容。', 'Nothing here yet. ')}
            <a href={href(lang, 'check/')}>{t('找一个限值或一整张表', 'Find a limit or a whole table')}</a>
            {t('，或打开一个计算器，再按“加入检验记录”。', ', or open a calculator, and tap “Add to sheet”.')}
          </p>
        )}
      </div>
      {sheet && <SheetView key={sheet.id} sheet={sheet} sheets={sheets} bases={bases} lang={lang} />}
    </div>
  );
}
