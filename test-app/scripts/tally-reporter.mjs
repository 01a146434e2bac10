// Closes a run with one line of totals. A test that ran QUnit counts as QUnit's tests.

export default class Tally {
  totals = { passed: 0, failed: 0, skipped: 0 };

  onTestEnd(_test, { status, annotations }) {
    const own = status in this.totals ? status : 'failed';
    const outcomes = annotations.flatMap((each) => (each.type === 'qunit' ? each.description : []));

    if (!outcomes.includes(own)) outcomes.push(own);
    for (const outcome of outcomes) this.totals[outcome]++;
  }

  onError() {
    this.totals.failed++;
  }

  onExit() {
    const { passed, failed, skipped } = this.totals;
    console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);
  }
}
