import { buildSite } from '../../src/book/build/site.ts';
import { BASE, FOLDER, REPOSITORY, SITE } from './site.ts';

Object.assign(process.env, {
  BASE_PATH: BASE,
  SITE,
  OUT_DIR: FOLDER,
  GITHUB_REPOSITORY: REPOSITORY,
  GITHUB_REF_NAME: 'main',
});
await buildSite();
