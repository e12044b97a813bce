import { today, type NewLine } from '../../records/sheet.ts';
import { SheetStore, type Trouble } from '../../records/store.ts';
import { text, type Lang, type Text } from '../../rules/text.ts';
import { translator } from '../language.ts';

export const TROUBLE: Record<Trouble, Text> = {
  full: text('本机存储已满。', 'This device’s storage is full.'),
  blocked: text('浏览器不允许本站使用存储。', 'The browser does not let this site use storage.'),
};

export function defaultName(lang: Lang): string {
  return `${translator(lang)('检验记录', 'Inspection')} ${today()}`;
}

export function addToSheet(lines: NewLine[], lang: Lang): { message: string; isSaved: boolean } {
  const t = translator(lang);
  const store = new SheetStore(() => localStorage);
  const sheet = store.current() ?? store.create({ name: defaultName(lang) });
  store.addLines(sheet, lines);
  if (!store.trouble)
    return { isSaved: true, message: t(`已加入“${sheet.name}”，去看看`, `Added to “${sheet.name}”. Open it`) };
  const advice = t(
    '没能全部加入。输入仍在本页地址里，可以复制链接或打印。',
    ' It was not all added. The inputs are still in this page’s address: copy the link, or print.',
  );
  return { isSaved: false, message: TROUBLE[store.trouble][lang] + advice };
}
