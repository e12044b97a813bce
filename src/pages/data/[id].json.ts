import type { APIContext } from 'astro';
import { dataOf } from '../../corpus/open-data.ts';
import { standardOf, theSite } from '../../site/load.ts';

export function getStaticPaths(): { params: { id: string } }[] {
  return theSite().standards.map(({ id }) => ({ params: { id } }));
}

export function GET({ params }: APIContext): Response {
  return Response.json({ $schema: 'schema.json', ...dataOf(standardOf(params.id ?? '')) });
}
