import { NOTICE, summaryOf } from '../../corpus/open-data.ts';
import { theSite } from '../../site/load.ts';

export function GET(): Response {
  const { standards, characteristics } = theSite();
  return Response.json({
    notice: NOTICE,
    schema: 'schema.json',
    standards: standards.map((standard) => ({ ...summaryOf(standard), data: `${standard.id}.json` })),
    characteristics,
  });
}
