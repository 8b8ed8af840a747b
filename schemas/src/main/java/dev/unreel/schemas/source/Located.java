package dev.unreel.schemas.source;

import dev.unreel.schemas.api.Internal;

/** Something that stands at a line of a descriptor or declaration, and can be blamed there. */
@Internal
public interface Located {
  Location location();

  default DescriptorException error(String problem, String hint) {
    return new DescriptorException(location(), problem, hint);
  }
}
