/**
 * IBM's variable formats: {@code v}, {@code vb}, {@code vs} and {@code vbs}. A descriptor word
 * starts each block, record and segment.
 */
@Internal
@NullMarked
package dev.unreel.connector.framing.ibm;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
