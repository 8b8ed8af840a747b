/**
 * How formats are added. A plug-in lists providers, and each module looks up those of the
 * interfaces that it defines. Unreel's own formats are registered in the same way.
 */
@Experimental
@NullMarked
package dev.unreel.schemas.plugin;

import dev.unreel.schemas.api.Experimental;
import org.jspecify.annotations.NullMarked;
