/** The account of an input's bits that are in no record. Every stage writes to it. */
@Internal
@NullMarked
package dev.unreel.connector.ledger;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
