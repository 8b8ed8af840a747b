/** What a job says of itself: {@code report.json}, and the same in words. */
@Internal
@NullMarked
package dev.unreel.pipelines.report;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
