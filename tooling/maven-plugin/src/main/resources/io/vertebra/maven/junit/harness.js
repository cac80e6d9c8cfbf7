// Runs the tests that the generated Java registers, and posts the results to TestPage.
(() => {
  'use strict';

  const DEFAULT_TIMEOUT = 20000;
  // Tests may replace these.
  const { fetch, setTimeout, clearTimeout } = window;

  const root = { nested: [] };
  let open = root;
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
  function settle(step, instance, timeout, row) {
    let timer;
    return new Promise((resolve, reject) => {
      const late = () => reject(new Error(`The test timed out after ${timeout} milliseconds.`));
      const start = performance.now();
      timer = setTimeout(late, timeout);
      onUncaught = () => uncaught.some((event) => !event.defaultPrevented) && resolve();
      Promise.resolve(step(instance, row)).then(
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

  async function runBody({ body, timeout, expected, row }, instance) {
    try {
      await settle(body, instance, timeout, row);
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

  // An object of the suite's class, after one of each class that it is nested in.
  function levelsOf(suite) {
    if (suite.shared) {
      return suite.shared;
    }
    const outer = suite.outer === root ? [] : levelsOf(suite.outer);
    return [...outer, { ...suite, instance: suite.create(outer.at(-1)?.instance) }];
  }

  async function runTest(suite, test) {
    await post(`${suite.name}.${test.name}`, test.timeout);
    const start = performance.now();
    const errors = [];
    try {
      const levels = levelsOf(suite);
      for (const { Before, instance } of levels) {
        await runHooks(Before, instance, errors, false);
      }
      if (errors.length === 0) {
        await runBody(test, levels.at(-1).instance).catch((error) => errors.push(error));
      }
      for (const { After, instance } of [...levels].reverse()) {
        await runHooks(After, instance, errors, true);
      }
    } catch (error) {
      errors.push(error);
    }
    // The browser reports an unhandled rejection in a task of its own, queued after this one.
    await new Promise((resolve) => setTimeout(() => setTimeout(resolve)));
    record(suite.name, test.name, [...errors, ...takeUncaught()], (performance.now() - start) / 1000);
  }

  async function runCases(suite, test, instance) {
    let rows;
    try {
      rows = test.sources.flatMap((source) => source(instance));
      if (rows.length === 0) {
        throw new Error('The test has no cases.');
      }
    } catch (error) {
      record(suite.name, test.name, [error]);
      return;
    }
    for (const [index, row] of rows.entries()) {
      await runTest(suite, { ...test, name: `${test.name}[${index + 1}]`, row });
    }
  }

  async function runContent(suite, instance) {
    for (const test of suite.tests) {
      if (!test.body) {
        results.push({ suite: suite.name, name: test.name, status: 'skipped', seconds: 0 });
      } else if (test.sources.length > 0) {
        await runCases(suite, test, instance);
      } else {
        await runTest(suite, test);
      }
    }
    for (const inner of suite.nested) {
      await runSuite(inner);
    }
  }

  async function runSuite(suite) {
    const errors = [];
    await post(suite.name, DEFAULT_TIMEOUT);
    try {
      suite.shared = suite.oneInstance ? levelsOf(suite) : null;
      const instance = suite.shared?.at(-1).instance;
      await runHooks(suite.BeforeClass, instance, errors, false);
      if (errors.length === 0) {
        await runContent(suite, instance);
      }
      await runHooks(suite.AfterClass, instance, errors, true);
    } catch (error) {
      errors.push(error);
    }
    errors.push(...takeUncaught());
    if (errors.length > 0) {
      record(suite.name, 'classSetUp', errors);
    }
  }

  Object.assign(window, {
    vertebraSuite(name, create, oneInstance) {
      const hooks = { BeforeClass: [], Before: [], After: [], AfterClass: [] };
      open = { name, create, oneInstance, outer: open, tests: [], nested: [], ...hooks };
      open.outer.nested.push(open);
    },
    vertebraEnd: () => (open = open.outer),
    vertebraHook: (kind, step) => open[kind].push(step),
    vertebraTest: (name, body, timeout) =>
      open.tests.push({ name, body, timeout: timeout || DEFAULT_TIMEOUT, sources: [] }),
    vertebraCases: (source) => open.tests.at(-1).sources.push(source),
    vertebraExpect: (type, matches) => (open.tests.at(-1).expected = { type, matches }),
    vertebraStart: (statusOf, errorOf) => (java = { statusOf, errorOf }),
  });

  addEventListener('load', async () => {
    if (java) {
      for (const suite of root.nested) {
        await runSuite(suite);
      }
    } else {
      record('bundle', 'load', [...takeUncaught(), 'The tests did not load.']);
    }
    await post(null, 0);
  }, { once: true });
})();
