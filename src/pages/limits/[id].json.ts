import type { APIContext } from 'astro';
import { catalogueOf } from '../../site/catalogue.ts';
import { standardOf } from '../../site/load.ts';

export { getStaticPaths } from '../data/[id].json.ts';

export function GET({ params }: APIContext): Response {
  return Response.json(catalogueOf(standardOf(params.id ?? '')));
}
