/** Patterns of dates and times, as data. Values are read and written by them elsewhere. */
@Internal
@NullMarked
package dev.unreel.schemas.calendar;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
