/** A few classes that use other people's libraries as an app would. */
@NullMarked
package libraries;

import org.jspecify.annotations.NullMarked;
