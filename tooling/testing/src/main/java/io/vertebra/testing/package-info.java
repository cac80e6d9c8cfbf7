/**
 * Support for Playwright tests: a {@link io.vertebra.testing.Browser} to drive, and a {@link
 * io.vertebra.testing.SiteServer} for it to visit.
 */
package io.vertebra.testing;
