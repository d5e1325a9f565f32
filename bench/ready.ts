// npm run bench:ready -- [SECTION…]
import { onHermes } from './ready/hermes.js';
import { commandLine, startUp } from './ready/start-up.js';
import { threads } from './ready/threads.js';
import { runSections } from './support/sections.js';

await runSections(process.argv.slice(2), { 'start-up': startUp, command: commandLine, hermes: onHermes, threads });
