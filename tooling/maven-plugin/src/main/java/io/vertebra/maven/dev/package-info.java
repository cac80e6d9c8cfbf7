/** The development server: it rebuilds when a file is saved, and tells open pages the outcome. */
package io.vertebra.maven.dev;
