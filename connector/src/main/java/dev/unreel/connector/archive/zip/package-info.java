/** Zip archives, through Commons Compress. Each member is checked against its CRC. */
@Internal
@NullMarked
package dev.unreel.connector.archive.zip;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
