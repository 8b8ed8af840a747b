/** The formats that decoded records are written in, and the folder that receives them. */
@Internal
@NullMarked
package dev.unreel.pipelines.output;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
