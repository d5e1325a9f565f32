// npm run bench:ready -- [SECTION…]
import { onHermes } from './ready/hermes.js';
import { commandLine, startUp } from './ready/start-up.js';
import { threads } from './ready/threads.js';
import { flagsOf, runSections } from './support/sections.js';

await runSections(flagsOf({}).positionals, { 'start-up': startUp, command: commandLine, hermes: onHermes, threads });
