import type { JSX } from 'preact';

/** In one language, so that an island carries no more than it shows. */
export interface Explanation {
  steps: string[];
  cautions: string[];
  cites: { text: string; href: string }[];
}

export function Steps({ steps, cautions, cites }: Explanation): JSX.Element {
  return (
    <>
      {steps.length > 0 && (
        <ol class="steps">
          {steps.map((step) => (
            <li>{step}</li>
          ))}
        </ol>
      )}
      {cautions.map((caution) => (
        <p class="caution">{caution}</p>
      ))}
      <p class="row small cites">
        {cites.map(({ text, href }) => (
          <a href={href}>{text}</a>
        ))}
      </p>
    </>
  );
}
