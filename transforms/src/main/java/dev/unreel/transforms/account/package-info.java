/**
 * The rejects and counts of a job, for reading and writing alike. A reject is a record that was set
 * aside, and a remark counts a value that was changed or doubted.
 */
@NullMarked
package dev.unreel.transforms.account;

import org.jspecify.annotations.NullMarked;
