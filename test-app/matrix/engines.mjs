import { report } from '../scripts/report.mjs';
import { runSuite } from '../scripts/testem.mjs';
import { buildApp, createApp } from './apps.mjs';
import { classicApp } from './scenarios.mjs';

export async function testEngines(t) {
  const { kind, packages } = classicApp('6.12');
  const app = await createApp(
    { kind, folder: 'engines', packages: { ...packages, 'ember-engines': '^0.13.1' } },
    { overlay: 'engines', manifest: { 'ember-addon': { paths: ['lib/guest'] } } },
  );

  await report(t, await runSuite(await buildApp(app)));
}
