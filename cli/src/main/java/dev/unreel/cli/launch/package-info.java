/**
 * Starts the command with the extras and plug-ins that its arguments ask for. It runs before their
 * jars are loaded, so it finds nothing through a provider.
 */
@NullMarked
package dev.unreel.cli.launch;

import org.jspecify.annotations.NullMarked;
