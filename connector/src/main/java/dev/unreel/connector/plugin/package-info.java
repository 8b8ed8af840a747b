/**
 * Registers the connector's own archives, containers and framings, as a plug-in would. No other
 * package uses this one.
 */
@Internal
@NullMarked
package dev.unreel.connector.plugin;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
