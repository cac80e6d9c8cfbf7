// Runs the tests that the generated TestRunner registers, and posts the results to TestPage.
(() => {
  'use strict';

  const DEFAULT_TIMEOUT = 20000;
  // Tests may replace these.
  const { fetch, setTimeout, clearTimeout } = window;

  const suites = [];
  const output = [];
  const results = [];
  const uncaught = [];
  let first = true;
  let java = null;
  let onUncaught = () => {};

  Error.stackTraceLimit = 50;

  for (const level of ['log', 'info', 'warn', 'error']) {
    console[level] = (...values) => output.push(values.map(String).join(' '));
  }

  for (const type of ['error', 'unhandledrejection']) {
    addEventListener(type, (event) => {
      // A test that provokes an uncaught error claims it in a later listener, by preventDefault.
      uncaught.push(event);
      setTimeout(() => event.defaultPrevented || onUncaught());
    });
  }

  const takeUncaught = () =>
    uncaught
      .splice(0)
      .filter((event) => !event.defaultPrevented)
      .map((event) => event.reason ?? event.error ?? event.message ?? 'A promise was rejected.');

  function post(next, timeout) {
    const news = { output: output.splice(0), results: results.splice(0), next, timeout, first };
    first = false;
    return fetch(`${location.origin}/.vertebra/results`, { method: 'POST', body: JSON.stringify(news) });
  }

  function traceOf(thrown) {
    const traces = [];
    for (let e = java?.errorOf(thrown) ?? thrown; e && traces.length < 10; e = e.cause) {
      traces.push(e.stack ?? String(e));
    }
    return traces.join('\nCaused by: ') || `Thrown: ${thrown}`;
  }

  function record(suite, name, errors, seconds = 0) {
    const statuses = errors.map((error) => java?.statusOf(error) ?? 'error');
    const status = statuses.find((found) => found !== 'skipped') ?? statuses[0] ?? 'passed';
    results.push({ suite, name, status, seconds, trace: errors.map(traceOf).join('\nAlso: ') });
  }

  // Waits for a step's promise, but not past its time-out or an uncaught error.
  function settle(step, instance, timeout) {
    let timer;
    return new Promise((resolve, reject) => {
      const late = () => reject(new Error(`The test timed out after ${timeout} milliseconds.`));
      const start = performance.now();
      timer = setTimeout(late, timeout);
      onUncaught = () => uncaught.some((event) => !event.defaultPrevented) && resolve();
      Promise.resolve(step(instance)).then(
        () => (performance.now() - start > timeout ? late() : resolve()),
        reject,
      );
    }).finally(() => clearTimeout(timer));
  }

  async function runHooks(steps, instance, errors, evenAfterErrors) {
    for (const step of steps) {
      if (evenAfterErrors || errors.length === 0) {
        await settle(step, instance, DEFAULT_TIMEOUT).catch((error) => errors.push(error));
      }
    }
  }

  async function runBody({ body, timeout, expected }, instance) {
    try {
      await settle(body, instance, timeout);
    } catch (error) {
      if (expected?.matches(java.errorOf(error))) {
        return;
      }
      throw error;
    }
    if (expected) {
      throw new Error(`Expected exception: ${expected.type}`);
    }
  }

  async function runTest(suite, test) {
    await post(`${suite.name}.${test.name}`, test.timeout);
    const start = performance.now();
    const errors = [];
    try {
      const instance = suite.create();
      await runHooks(suite.Before, instance, errors, false);
      if (errors.length === 0) {
        await runBody(test, instance).catch((error) => errors.push(error));
      }
      await runHooks(suite.After, instance, errors, true);
    } catch (error) {
      errors.push(error);
    }
    // The browser reports an unhandled rejection in a task of its own, queued after this one.
    await new Promise((resolve) => setTimeout(() => setTimeout(resolve)));
    record(suite.name, test.name, [...errors, ...takeUncaught()], (performance.now() - start) / 1000);
  }

  async function runSuite(suite) {
    const errors = [];
    await post(suite.name, DEFAULT_TIMEOUT);
    await runHooks(suite.BeforeClass, null, errors, false);
    for (const test of errors.length === 0 ? suite.tests : []) {
      if (test.body) {
        await runTest(suite, test);
      } else {
        results.push({ suite: suite.name, name: test.name, status: 'skipped', seconds: 0 });
      }
    }
    await runHooks(suite.AfterClass, null, errors, true);
    errors.push(...takeUncaught());
    if (errors.length > 0) {
      record(suite.name, 'classSetUp', errors);
    }
  }

  Object.assign(window, {
    vertebraSuite: (name, create) =>
      suites.push({ name, create, tests: [], BeforeClass: [], Before: [], After: [], AfterClass: [] }),
    vertebraHook: (annotation, step) => suites.at(-1)[annotation].push(step),
    vertebraTest: (name, body, timeout) =>
      suites.at(-1).tests.push({ name, body, timeout: timeout || DEFAULT_TIMEOUT }),
    vertebraExpect: (type, matches) => (suites.at(-1).tests.at(-1).expected = { type, matches }),
    vertebraStart: (statusOf, errorOf) => (java = { statusOf, errorOf }),
  });

  addEventListener('load', async () => {
    if (java) {
      for (const suite of suites) {
        await runSuite(suite);
      }
    } else {
      record('bundle', 'load', [...takeUncaught(), 'The tests did not load.']);
    }
    await post(null, 0);
  }, { once: true });
})();
