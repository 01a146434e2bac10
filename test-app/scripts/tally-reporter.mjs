// A Node test reporter that closes a run with one line of totals.

export default async function* tally(events) {
  const totals = { passed: 0, failed: 0, skipped: 0 };

  for await (const { type, data } of events) {
    if (data?.details?.type === 'suite' && type === 'test:pass') continue;
    if (type === 'test:pass') totals[data.skip ? 'skipped' : 'passed']++;
    if (type === 'test:fail') totals.failed++;
  }

  yield `${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped\n`;
}
