package dev.unreel.transforms.value;

import dev.unreel.schemas.api.Internal;

/** A number as a target holds it, and whether it differs from the number that was given. */
@Internal
public record Rounded(Real value, boolean inexact) {}
