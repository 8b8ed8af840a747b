/**
 * Files and folders on any of Beam's file systems. It finds a job's inputs, and has output claimed,
 * staged and committed so that it appears whole and replaces nothing of the user's. It knows
 * nothing of what the files hold.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.files;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
