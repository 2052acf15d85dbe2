#!/usr/bin/env node
import { chooseLanguage } from './language.ts';

// The installed command runs on whatever Node a lab has, and Node 20 lacks some built-ins.
if (!Map.groupBy) await import('core-js/es/index.js');
// Nor can it swap modules as they load, so each language has a bundle of main.ts to itself.
const { language } = chooseLanguage(process.argv.slice(2));
await import(new URL(`${language}/main.js`, import.meta.url).href);
