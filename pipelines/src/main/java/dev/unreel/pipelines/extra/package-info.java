/**
 * Finds the extras: modules under {@code extras/} whose large jars stay off the class path until
 * they are asked for. It touches nothing else in the project.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.extra;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
