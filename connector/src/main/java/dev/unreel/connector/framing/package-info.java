/**
 * Framings find the records in one file's data. A framer sees that data through a {@link
 * dev.unreel.connector.framing.DataWindow}, and knows nothing of containers, packings or labels.
 */
@Internal
@NullMarked
package dev.unreel.connector.framing;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
