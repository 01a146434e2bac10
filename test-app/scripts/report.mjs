import { inspect } from 'node:util';

/** Reports QUnit's results as subtests of a Node test. */
export async function report(t, results) {
  for (const { name, passed, skipped, error } of results) {
    await t.test(name, { skip: skipped }, () => {
      if (!passed) throw new Error(inspect(error, { depth: 10 }));
    });
  }
}

/** Prints QUnit's failures and its totals, and gives an exit code. */
export function printResults(results) {
  const ran = results.filter(({ skipped }) => !skipped);
  const failed = ran.filter(({ passed }) => !passed);

  for (const { name, error } of failed) console.log(name, inspect(error, { depth: 10 }));
  console.log(`${ran.length - failed.length} passed, ${failed.length} failed`);
  return failed.length ? 1 : 0;
}
