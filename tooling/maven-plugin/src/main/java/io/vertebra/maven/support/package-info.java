/** Files, hashes and the one exception that the plugin's other packages share. */
package io.vertebra.maven.support;
