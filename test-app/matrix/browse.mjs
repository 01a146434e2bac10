import { launchChromium } from '../scripts/browser.mjs';
import { serve } from '../scripts/build.mjs';

/** Serves a folder, and gives a page for it. Both end with the test. */
export async function browse(t, folder) {
  const site = await serve(folder);
  t.after(site.close);
  const browser = await launchChromium();
  t.after(() => browser.close());

  return { page: await browser.newPage(), url: site.url };
}
