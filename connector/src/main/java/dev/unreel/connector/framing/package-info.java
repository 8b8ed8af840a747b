/**
 * Framings find the records in one file's data. Each is a {@link
 * dev.unreel.connector.framing.FramingProvider} in a package below this one, with a framer that
 * reads and a blocker that writes. A framer sees that data through a {@link
 * dev.unreel.connector.framing.DataWindow}, and knows nothing of containers, packings or labels.
 */
@Internal
@NullMarked
package dev.unreel.connector.framing;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
