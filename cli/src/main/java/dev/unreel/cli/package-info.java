/**
 * The {@code unreel} command. Its classes parse options, call the other packages and put the result
 * in words; only this package writes to the terminal or chooses an exit status.
 */
@NullMarked
package dev.unreel.cli;

import org.jspecify.annotations.NullMarked;
