package dev.unreel.schemas.declaration;

import dev.unreel.schemas.source.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The names that fields have in output, where only letters, digits and underscores may stand. */
public final class OutputNames {
  private static final Pattern UNFIT = Pattern.compile("[^A-Za-z0-9_]");

  private OutputNames() {}

  /** The one spelling of all the names that output could not tell apart. */
  public static String key(String declared) {
    return Names.key(of(declared));
  }

  public static String of(String declared) {
    String name = UNFIT.matcher(declared).replaceAll("_");
    return !name.isEmpty() && Character.isDigit(name.charAt(0)) ? "_" + name : name;
  }

  /** The names of a group's members. Filler has none, unless it is a group with named members. */
  public static List<String> of(List<Declaration> members) {
    List<String> names = new ArrayList<>();
    Map<String, Declaration> taken = new HashMap<>();
    int fillers = 0;
    for (Declaration member : members) {
      String name =
          member.name().isEmpty() && holdsName(member) ? "FILLER_" + ++fillers : of(member.name());
      Declaration earlier = name.isEmpty() ? null : taken.put(Names.key(name), member);
      if (earlier != null) {
        throw member.error(
            "two fields of one group are named " + name,
            "rename this one or the one at " + earlier.location());
      }
      names.add(name);
    }
    return names;
  }

  private static boolean holdsName(Declaration field) {
    return !field.name().isEmpty() || field.members().stream().anyMatch(OutputNames::holdsName);
  }
}
