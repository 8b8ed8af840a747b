/**
 * YAML as a tree whose nodes know their lines. This is the only package that touches the YAML
 * library; its callers say what they expect of a node and get a located error otherwise.
 */
@Internal
@NullMarked
package dev.unreel.schemas.source.yaml;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
