package dev.unreel.schemas.declaration;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a name unique within a group, by adding a number to it. */
public final class UniqueNames {
  private final Set<String> taken;
  private final Map<String, Integer> latest = new HashMap<>();

  public UniqueNames(Stream<String> declared) {
    taken = declared.map(OutputNames::key).collect(Collectors.toCollection(HashSet::new));
  }

  /** The stem with the least number from {@code first} on that makes a free name. */
  public String next(String stem, int first) {
    int number = latest.getOrDefault(OutputNames.key(stem), first);
    while (!taken.add(OutputNames.key(stem + number))) {
      number++;
    }
    latest.put(OutputNames.key(stem), number);
    return stem + number;
  }
}
