/**
 * What a format of archive must provide. Each built-in format is a package below this one, and none
 * of them opens a file or knows what an archive lies in.
 */
@Experimental
@NullMarked
package dev.unreel.connector.archive;

import dev.unreel.schemas.api.Experimental;
import org.jspecify.annotations.NullMarked;
