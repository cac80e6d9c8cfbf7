/** Small HTTP servers on the loopback interface, for development and tests. */
package io.vertebra.maven.serve;
