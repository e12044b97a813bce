import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { writeCsv } from '../../records/csv.ts';
import { writeSheetFile } from '../../records/file.ts';
import { judge } from '../../records/judge.ts';
import type { Line, Sheet } from '../../records/sheet.ts';
import { text, type Lang } from '../../rules/text.ts';
import { href } from '../address.ts';
import { Field } from '../forms/Field.tsx';
import { translator } from '../language.ts';
import { download } from './download.ts';
import { LineCard, type LineProps } from './LineCard.tsx';
import { PrintedSheet } from './PrintedSheet.tsx';
import { useCorrections } from './use-corrections.ts';
import type { Sheets } from './use-store.ts';

const LINES_ON_A_PAGE = 25;
const HEAD = [
  { name: 'name', label: text('记录名称', 'Sheet name') },
  { name: 'project', label: text('工程', 'Project') },
] as const;

interface Actions {
  remove: (line: Line) => void;
  repeat: (line: Line) => void;
  editLine: Sheets['editLine'];
  sheetId: string;
}

/** A keystroke redraws its own line and no other. */
function StableLine({ remove, repeat, editLine, sheetId, ...props }: LineProps & Actions): JSX.Element {
  const { line } = props;
  return useMemo(
    () => (
      <LineCard
        {...props}
        edit={(edit) => editLine(sheetId, line, edit)}
        remove={() => remove(line)}
        repeat={() => repeat(line)}
      />
    ),
    Object.values(props),
  );
}

export function SheetView({
  sheet,
  sheets: { change, editLine },
  bases,
  lang,
}: {
  sheet: Sheet;
  sheets: Sheets;
  bases: Record<string, string>;
  lang: Lang;
}): JSX.Element {
  const t = translator(lang);
  const { id, lines } = sheet;
  const pages = Math.max(1, Math.ceil(lines.length / LINES_ON_A_PAGE));
  const [wanted, setPage] = useState(Infinity);
  const page = Math.min(wanted, pages - 1);
  const [removed, setRemoved] = useState<Line>();
  const correctionOf = useCorrections(lines, bases, lang);
  const verdicts = lines.map((line) => line.limit && judge(line, line.limit).verdict);
  const count = (verdict: string): number => verdicts.filter((found) => found === verdict).length;
  const corrected = lines.filter(correctionOf).length;

  const remove = (line: Line): void => {
    setRemoved(line);
    change((store) => store.removeLine(id, line));
  };
  const restore = (line: Line): void => {
    setRemoved(undefined);
    change((store) => store.editLine(id, line, () => ({})));
  };
  const repeat = ({ limit, given, nominal }: Line): void => {
    setPage(Infinity);
    change((store) =>
      store.addLines(store.contents().sheets.find((stored) => stored.id === id) ?? sheet, [{ limit, given, nominal }]),
    );
    requestAnimationFrame(() => document.querySelector<HTMLElement>('.line:last-child [name=mark]')?.focus());
  };
  const removeSheet = (): void => {
    if (
      confirm(
        t(
          `删除“${sheet.name}”及其 ${lines.length} 行？不能恢复。`,
          `Delete “${sheet.name}” and its ${lines.length} lines? This cannot be undone.`,
        ),
      )
    ) {
      change((store) => store.removeSheet(sheet));
    }
  };

  return (
    <>
      <div class="screen">
        <div class="fields">
          {HEAD.map((spec) => (
            <Field
              spec={spec}
              value={sheet[spec.name]}
              lang={lang}
              onChange={(value) => change((store) => store.editHead(sheet, { [spec.name]: value }))}
            />
          ))}
        </div>
        <p class="row">
          <a class="button primary" href={href(lang, 'check/')}>
            {t('添加检查项', 'Add a check')}
          </a>
          <button type="button" onClick={() => print()}>
            {t('打印', 'Print')}
          </button>
          <button type="button" data-export="csv" onClick={() => download(sheet.name, 'csv', writeCsv(sheet, lang))}>
            {t('导出 CSV', 'Export CSV')}
          </button>
          <button type="button" data-export="json" onClick={() => download(sheet.name, 'json', writeSheetFile(sheet))}>
            {t('导出文件', 'Export file')}
          </button>
          <button type="button" onClick={removeSheet}>
            {t('删除记录', 'Delete sheet')}
          </button>
        </p>
        <p>
          {t(
            `共 ${lines.length} 行：合格 ${count('pass')}，不合格 ${count('fail')}`,
            `Lines: ${lines.length}. Pass: ${count('pass')}. Fail: ${count('fail')}`,
          )}
          {count('tolerable') > 0 &&
            t(`，超出标准范围 ${count('tolerable')}`, `. Beyond the standard range: ${count('tolerable')}`)}
          {corrected > 0 && t(`，内容已更正 ${corrected}`, `. Corrected since: ${corrected}`)}
        </p>
        {pages > 1 && (
          <select
            aria-label={t('显示哪些行', 'Lines shown')}
            value={page}
            onChange={({ currentTarget }) => setPage(currentTarget.selectedIndex)}
          >
            {Array.from({ length: pages }, (_, at) => (
              <option
                value={at}
              >{`${at * LINES_ON_A_PAGE + 1}–${Math.min((at + 1) * LINES_ON_A_PAGE, lines.length)}`}</option>
            ))}
          </select>
        )}
        <ol class="lines">
          {lines.slice(page * LINES_ON_A_PAGE, (page + 1) * LINES_ON_A_PAGE).map((line, index) => (
            <StableLine
              key={line.id}
              line={line}
              number={page * LINES_ON_A_PAGE + index + 1}
              correction={correctionOf(line)}
              lang={lang}
              sheetId={id}
              editLine={editLine}
              remove={remove}
              repeat={repeat}
            />
          ))}
        </ol>
        {removed && (
          <div class="toast" role="status">
            <span>{t('已删除一行。', 'Line removed.')}</span>
            <button type="button" onClick={() => restore(removed)}>
              {t('撤销', 'Undo')}
            </button>
            <button type="button" onClick={() => setRemoved(undefined)}>
              {t('关闭', 'Close')}
            </button>
          </div>
        )}
      </div>
      <PrintedSheet sheet={sheet} correctionOf={correctionOf} lang={lang} />
    </>
  );
}
