/**
 * The self-contained pages of an inspection and of a job. They have no script and load nothing, and
 * all text reaches them through {@link dev.unreel.pipelines.page.Html}, which escapes it.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.page;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
