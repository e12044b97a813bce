import { z } from 'zod';
import { standardDataSchema } from '../../corpus/open-data.ts';

export function GET(): Response {
  // As input, so that fields added later do not fail a saved copy of the schema.
  return Response.json(z.toJSONSchema(standardDataSchema, { io: 'input' }));
}
