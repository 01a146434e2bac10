import { inspect } from 'node:util';

/** Reports QUnit's results as subtests of a Node test. */
export async function report(t, results) {
  for (const { name, passed, skipped, error } of results) {
    await t.test(name, { skip: skipped }, () => {
      if (!passed) throw new Error(inspect(error, { depth: 10 }));
    });
  }
}
