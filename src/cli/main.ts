import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Failure } from './failure.ts';
import { PROJECT, type Options } from './folders.ts';

const HELP = `Steelrule: Chinese steel-fabrication standards as a static site

Usage: steelrule <command> [options]

  build              Write the site
    --out <folder>       Where to (dist). A folder that Steelrule did not write is never emptied
    --base <path>        The path that the site will be served under (/)
    --site <origin>      Where it will be published, for the sitemap and canonical links
    --sources <folder>   Your text copies of the standards, to show beside the notes (sources, if it exists)
    --content <folder>   Your own standards, in <folder>/standards/<id>/, to build beside ours
  serve              Serve a built site
    --out <folder>       Which (dist)
    --port <number>      (4321, or any free port)
    --host <address>     (localhost; 0.0.0.0 for other devices)
  validate [<id>…]   Check the content's shape, notation and references; takes --content
  audit [<id>…]      Check the content against your copies; takes --sources and --content

  --help, --version`;

interface Command {
  flags: (keyof Options)[];
  takesIds?: boolean;
  run: (options: Options, ids: string[]) => Promise<void>;
}

const COMMANDS: Record<string, Command> = {
  build: {
    flags: ['out', 'base', 'site', 'sources', 'content'],
    run: async (options) => (await import('./build.ts')).build(options),
  },
  serve: { flags: ['out', 'port', 'host'], run: async (options) => (await import('./serve.ts')).serve(options) },
  validate: {
    flags: ['content'],
    takesIds: true,
    run: async (...given) => (await import('./check.ts')).validate(...given),
  },
  audit: {
    flags: ['sources', 'content'],
    takesIds: true,
    run: async (...given) => (await import('./check.ts')).audit(...given),
  },
};

async function main([name, ...args]: string[]): Promise<void> {
  if (!name || [name, ...args].some((arg) => ['--help', '-h'].includes(arg)) || name === 'help')
    return console.log(HELP);
  if (name === '--version') return console.log(JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8')).version);
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) throw new Failure(`there is no command "${name}"; see steelrule --help`);
  const options = Object.fromEntries(command.flags.map((flag) => [flag, { type: 'string' as const }]));
  const { values, positionals } = parseArgs({ args, options, allowPositionals: command.takesIds });
  const empty = Object.keys(values).find((flag) => values[flag] === '');
  if (empty) throw new Failure(`--${empty} needs a value`);
  await command.run(values, positionals);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  const lines = (error instanceof Error ? error.message : String(error)).split('\n');
  if (process.env.DEBUG) console.error(error);
  const isList = error instanceof Error && error.name === 'ContentError' && lines.length > 1;
  console.error(
    isList ? `${lines.join('\n')}\nsteelrule: ${lines.length} faults in the content` : `steelrule: ${lines[0]}`,
  );
  process.exit(1);
}
