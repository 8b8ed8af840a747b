/**
 * Whole jobs, each as one call with a typed result: transfer legacy data to files or tables, write
 * and restore it, verify it and inspect it. The {@code unreel} command is a thin layer over these
 * classes.
 */
@NullMarked
package dev.unreel.pipelines;

import org.jspecify.annotations.NullMarked;
