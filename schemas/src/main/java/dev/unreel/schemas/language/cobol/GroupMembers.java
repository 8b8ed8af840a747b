package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.declaration.OutputNames;
import dev.unreel.schemas.declaration.UniqueNames;
import dev.unreel.schemas.source.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The members of one group so far: it keeps their names apart, and finds what each redefines. */
final class GroupMembers {
  private final UniqueNames numbering;

  /** Maps each declared name to the unique name of the latest member that has it. */
  private final Map<String, String> given = new HashMap<>();

  private final Map<String, Long> starts = new HashMap<>();
  private long area = -1;

  GroupMembers(List<DataEntry> members) {
    numbering = new UniqueNames(members.stream().map(member -> member.name));
  }

  /**
   * Where a member starts, if {@code next} is the first free bit. A name used twice is numbered.
   */
  long enter(DataEntry member, long next) {
    long start = next;
    if (member.redefines != null) {
      String subject = given.get(OutputNames.key(member.redefines));
      if (subject == null) {
        throw member.error(
            "redefines " + member.redefines + ", which is not an earlier item of the same group",
            Names.suggestion(member.redefines, given.values()));
      }
      start = starts.getOrDefault(OutputNames.key(subject), next);
      if (start != area) {
        throw member.error(
            "redefines " + subject + ", but other items lie between them",
            "move it to just after " + subject);
      }
      member.redefines = subject;
    }
    String written = member.name;
    if (!written.isEmpty() && given.containsKey(OutputNames.key(written))) {
      member.name = numbering.next(written + "-", 2);
    }
    given.put(OutputNames.key(written), member.name);
    return start;
  }

  void placed(DataEntry member, long start) {
    starts.put(OutputNames.key(member.name), start);
    area = start;
  }
}
