package dev.unreel.cli.manual;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.api.Internal;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What users may rely on: all that is public in the library's modules, and neither {@link Internal}
 * nor {@link Experimental}.
 */
public final class PublicApi {
  private static final Pattern LIBRARY =
      Pattern.compile("dev\\.unreel\\.(schemas|transforms|connector|pipelines)\\..*");

  /** The packages of the project, Beam and Java, which a signature is clear without. */
  private static final Pattern PLAIN_PACKAGE =
      Pattern.compile(
          "\\b(dev\\.unreel|org\\.apache\\.beam|java\\.(lang|util|math|io|nio))(\\.[a-z]+)*\\.");

  static final List<JavaClass> CLASSES =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("dev.unreel")
              .stream()
              .filter(type -> includes(type.reflect()))
              .sorted(Comparator.comparing(JavaClass::getName))
              .toList();

  private PublicApi() {}

  /** Every class, with its members below it. */
  static String listing() {
    StringBuilder text = new StringBuilder();
    for (JavaClass type : CLASSES) {
      text.append(heading(type.reflect())).append('\n');
      members(type)
          .map(member -> signature((Member) member.reflect()))
          .distinct()
          .sorted()
          .forEach(line -> text.append("  ").append(line).append('\n'));
    }
    return text.toString();
  }

  /** The places where a class shows its users one of ours that is not in the API. */
  static List<String> leaks(JavaClass type) {
    Stream<String> inherited =
        Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
            .flatMap(parent -> hidden(type.getName(), parent.getAllInvolvedRawTypes()));
    Stream<String> declared =
        members(type).flatMap(m -> hidden(m.getFullName(), m.getAllInvolvedRawTypes()));
    return Stream.concat(inherited, declared).toList();
  }

  /** What these classes use of ours that is not in the API. */
  public static List<String> trespasses(JavaClasses users) {
    List<String> found = new ArrayList<>();
    for (JavaClass user : users) {
      user.getDirectDependenciesFromSelf().stream()
          .filter(use -> isHidden(use.getTargetClass()))
          .forEach(use -> found.add(use.getTargetClass().getName()));
      for (JavaAccess<?> access : user.getAccessesFromSelf()) {
        access.getTarget().resolveMember().stream()
            .filter(member -> member.isAnnotatedWith(Internal.class))
            .forEach(member -> found.add(member.getFullName()));
      }
    }
    return found;
  }

  private static Stream<String> hidden(String place, Set<JavaClass> types) {
    return types.stream().filter(PublicApi::isHidden).map(t -> place + " shows " + t.getName());
  }

  private static boolean isHidden(JavaClass type) {
    JavaClass element = type.getBaseComponentType();
    return element.getName().startsWith("dev.unreel.")
        && !element.getName().startsWith("dev.unreel.cli.")
        && !includes(element.reflect())
        && !isExperimental(element.reflect());
  }

  private static boolean isExperimental(Class<?> type) {
    return !type.isAnnotationPresent(Internal.class)
        && (type.isAnnotationPresent(Experimental.class)
            || type.getPackage().isAnnotationPresent(Experimental.class)
            || (type.getEnclosingClass() != null && isExperimental(type.getEnclosingClass())));
  }

  private static boolean includes(Class<?> type) {
    return LIBRARY.matcher(type.getName()).matches()
        && isOffered(type, type.getModifiers())
        && !type.getPackage().isAnnotationPresent(Internal.class)
        && !isExperimental(type)
        && (type.getEnclosingClass() == null || includes(type.getEnclosingClass()));
  }

  private static boolean isOffered(AnnotatedElement element, int modifiers) {
    return (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))
        && !element.isAnnotationPresent(Internal.class)
        && !element.isAnnotationPresent(Experimental.class);
  }

  private static Stream<JavaMember> members(JavaClass type) {
    return type.getMembers().stream()
        .filter(member -> !member.getName().equals("<clinit>"))
        .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
        .filter(member -> !((Member) member.reflect()).isSynthetic())
        .filter(
            m -> isOffered((AnnotatedElement) m.reflect(), ((Member) m.reflect()).getModifiers()));
  }

  private static String heading(Class<?> type) {
    String parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(parent -> plain(parent.getTypeName()))
            .filter(name -> !name.matches("Object|Record|Annotation|Enum<.*"))
            .collect(Collectors.joining(", "));
    String kind = type.isEnum() ? "enum " : type.isInterface() ? "interface " : "class ";
    boolean closed = type.isSealed() || Modifier.isFinal(type.getModifiers());
    String variables =
        Stream.of(type.getTypeParameters()).map(Object::toString).collect(Collectors.joining(", "));
    return (closed || type.isAnnotation() ? "" : "open ")
        + kind
        + type.getCanonicalName()
        + (variables.isEmpty() ? "" : "<" + variables + ">")
        + (parents.isEmpty() ? "" : " is " + parents);
  }

  private static String signature(Member member) {
    String text =
        member instanceof Field field
            ? field.toGenericString()
            : member instanceof Method method
                ? method.toGenericString()
                : ((Constructor<?>) member).toGenericString();
    return plain(text.replace(member.getDeclaringClass().getName() + ".", ""))
        .replaceAll("\\b(public|final|abstract|default) ", "")
        .replaceAll(",(?! )", ", ");
  }

  private static String plain(String text) {
    return PLAIN_PACKAGE.matcher(text).replaceAll("").replace('$', '.');
  }
}
