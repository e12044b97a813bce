import type { JSX } from 'preact';
import { newId } from '../../records/sheet.ts';
import { DEFAULT_STANDARD } from '../../rules/facts.ts';
import { text, type Lang, type Text } from '../../rules/text.ts';
import { useCatalogues } from '../checker/use-catalogues.ts';
import { Share } from '../forms/Actions.tsx';
import type { FieldSpec } from '../forms/Field.tsx';
import { Fields } from '../forms/Fields.tsx';
import { queryOf, useParams } from '../forms/params.ts';
import { translator } from '../language.ts';
import { Round } from './Round.tsx';

type Choices = [key: string, name: Text][];

/** `usual` are the characteristics that are asked about when none is chosen. */
export function Drill({
  standards,
  characteristics,
  usual,
  lang,
}: {
  standards: Choices;
  characteristics: Choices;
  usual: string[];
  lang: Lang;
}): JSX.Element {
  const t = translator(lang);
  const [params, setParams] = useParams();
  const { characteristic = '', seed = '' } = params;
  const standard = params.standard || (characteristic ? '' : DEFAULT_STANDARD);
  const { limits, state } = useCatalogues(standards.map(([id]) => id).filter((id) => !standard || id === standard));
  const wanted = characteristic ? [characteristic] : usual;
  const specs: FieldSpec[] = [
    {
      name: 'standard',
      label: text('标准', 'Standard'),
      choices: [
        ['', characteristic ? text('全部标准', 'All standards') : (standards[0]?.[1] ?? text('', ''))],
        ...standards.slice(characteristic ? 0 : 1),
      ],
    },
    {
      name: 'characteristic',
      label: text('项目', 'Characteristic'),
      choices: [['', text('各项尺寸与形状', 'Sizes and shapes')], ...characteristics],
    },
  ];
  return (
    <div class="prose">
      <Fields
        specs={specs}
        params={{ ...params, standard: !characteristic && standard === DEFAULT_STANDARD ? '' : standard }}
        lang={lang}
        onChange={setParams}
      />
      <div class="working">
        {state === 'ready' && (
          <Round
            key={queryOf(params)}
            limits={limits.filter((limit) => wanted.includes(limit.characteristic))}
            seed={seed}
            lang={lang}
          />
        )}
        {state === 'failed' && (
          <p class="caution" role="alert">
            {t('题目没能载入，请检查网络。', 'The questions could not be loaded; check the connection.')}
          </p>
        )}
      </div>
      {state === 'ready' && (
        <p class="row">
          <button type="button" onClick={() => setParams({ ...params, seed: newId().slice(0, 6) })}>
            {t('出一份全班相同的测验', 'Set a test for a class')}
          </button>
          {seed && <Share lang={lang} caption={t('公差测验', 'Tolerance test')} />}
        </p>
      )}
    </div>
  );
}
