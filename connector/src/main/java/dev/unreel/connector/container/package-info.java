/**
 * Containers cut an input's bytes into blocks and tape marks. This package has what they share, and
 * each is a {@link dev.unreel.connector.container.ContainerProvider} in a package below it.
 */
@Internal
@NullMarked
package dev.unreel.connector.container;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
