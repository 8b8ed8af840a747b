/**
 * The pipeline that every job on known inputs has: plan pieces of work, do them on all workers, and
 * conclude on one. It knows nothing of what the work is. A monitor lets the caller follow any job.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.job;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
