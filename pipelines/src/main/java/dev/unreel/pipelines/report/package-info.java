/**
 * The typed results of jobs. The report of a transfer is also what its folder holds as {@code
 * report.json}.
 */
@NullMarked
package dev.unreel.pipelines.report;

import org.jspecify.annotations.NullMarked;
