package dev.unreel.schemas.layout;

import dev.unreel.schemas.declaration.ConditionName;
import dev.unreel.schemas.declaration.DeclaredOptions;
import dev.unreel.schemas.declaration.FieldPaths;
import dev.unreel.schemas.declaration.OutputNames;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.Operator;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.Representation;
import dev.unreel.schemas.type.SkipType;
import dev.unreel.schemas.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields declared so far, to which the names in an expression are bound. */
final class Scope {
  private static final String QUOTE_HINT =
      "compare text with a quoted string, as in kind = \"1\", and a number with a number";

  private final List<Entry> entries = new ArrayList<>();

  /** By the key of a name, the indexes of the entries that have it, in order. */
  private final Map<String, List<Integer>> byName = new HashMap<>();

  /**
   * A field, or a condition on it if there is a {@code test}. {@code array} is the path of the
   * innermost array that holds or is the field, or empty.
   */
  private record Entry(Field field, List<String> path, List<String> array, @Nullable Formula test) {
    boolean hasFixedPlace() {
      DeclaredOptions options = field.options();
      boolean computed =
          (options.length() != null && !options.reservesText()) || options.join() != null;
      return array.isEmpty() && field.offset().isFixed() && !computed;
    }
  }

  /**
   * Where a formula stands: after so many entries, inside the group {@code within}.
   *
   * @param area the start of the bits that its field shares with others, if it chooses among them
   * @param subject the field of the condition that is being bound, if any
   */
  private record Site(
      Formula formula, List<String> within, int earlier, long area, @Nullable Entry subject) {
    boolean readsInPlace(Entry entry) {
      return entry.hasFixedPlace() && entry.field().offset().least() >= area;
    }
  }

  void add(Field field, List<String> path, List<String> array, List<ConditionName> conditions) {
    add(new Entry(field, path, array, null));
    for (ConditionName condition : conditions) {
      List<String> name = FieldPaths.child(path, OutputNames.of(condition.name()));
      add(new Entry(field, name, array, condition.test()));
    }
  }

  private void add(Entry entry) {
    byName
        .computeIfAbsent(FieldPaths.key(entry.path()), key -> new ArrayList<>())
        .add(entries.size());
    entries.add(entry);
  }

  /** How many entries there are so far. */
  int mark() {
    return entries.size();
  }

  /**
   * Binds the {@code when} of one of several fields that share the bits from {@code area} on. It
   * may look into the earlier ones whether or not they were chosen, and into its own members, which
   * were added since {@code mark}.
   */
  Formula bindChoice(Formula when, List<String> within, int mark, long area) {
    return bind(new Site(when, within, mark, area, null), Expression.Kind.TRUTH);
  }

  /** Binds a formula that stands inside the group {@code within}, and must give {@code wanted}. */
  Formula bind(Formula formula, List<String> within, Expression.Kind wanted) {
    return bind(new Site(formula, within, entries.size(), Span.UNBOUNDED, null), wanted);
  }

  /**
   * Binds the count of text that keeps its room. A condition may look at such text before anything
   * around it is decoded, so the count is read from its fixed place if it has one.
   */
  Formula bindInPlace(Formula count, List<String> within) {
    return bind(new Site(count, within, entries.size(), 0, null), Expression.Kind.INTEGER);
  }

  /** The field that a formula of just one name means. */
  Field field(Formula name, List<String> within) {
    Site site = new Site(name, within, entries.size(), Span.UNBOUNDED, null);
    return find(((Expression.Name) name.expression()).path(), site).field();
  }

  /** The bound formula that gives the value of a field. */
  static Formula reference(Field field, Location location) {
    Formula name = new Formula(ConditionName.FIELD, field.name(), location);
    return name.with(new Expression.Reference(field.id(), kind(field, name), false));
  }

  /** Binds a formula as if it stood just after a field, outside any array. */
  Formula bindAfter(Formula formula, Field field, Expression.Kind wanted) {
    int earlier = entries.size();
    while (entries.get(earlier - 1).field().id() != field.id()) {
      earlier--;
    }
    return bind(new Site(formula, List.of(), earlier, Span.UNBOUNDED, null), wanted);
  }

  private Formula bind(Site site, Expression.Kind wanted) {
    Expression bound = bind(site.formula().expression(), site);
    require(bound, wanted, site.formula());
    return site.formula().with(bound);
  }

  private Expression bind(Expression expression, Site site) {
    Formula formula = site.formula();
    if (expression instanceof Expression.Name name) {
      Entry entry = site.subject() == null ? find(name.path(), site) : site.subject();
      Formula test = entry.test();
      if (test != null && site.subject() == null) {
        return bind(test.expression(), new Site(test, site.within(), 0, site.area(), entry));
      }
      Field field = entry.field();
      return new Expression.Reference(field.id(), kind(field, formula), site.readsInPlace(entry));
    }
    if (expression instanceof Expression.Stored stored) {
      Entry entry = Objects.requireNonNull(site.subject());
      Expression field =
          new Expression.Reference(
              entry.field().id(), Expression.Kind.TEXT, site.readsInPlace(entry));
      return new Expression.Stored(field, stored.operator(), stored.image());
    }
    if (expression instanceof Expression.Not not) {
      Expression operand = bind(not.operand(), site);
      require(operand, Expression.Kind.TRUTH, formula);
      return new Expression.Not(operand);
    }
    if (expression instanceof Expression.Operation operation) {
      Operator operator = operation.operator();
      Optional<Expression> stored =
          withConstant(operation.left(), operator, operation.right(), site)
              .or(
                  () ->
                      withConstant(operation.right(), operator.mirrored(), operation.left(), site));
      if (stored.isPresent()) {
        return stored.get();
      }
      Expression left = bind(operation.left(), site);
      Expression right = bind(operation.right(), site);
      if (!operator.isComparison()) {
        Expression.Kind kind =
            operator.isArithmetic() ? Expression.Kind.INTEGER : Expression.Kind.TRUTH;
        require(left, kind, formula);
        require(right, kind, formula);
      } else if ((left.kind() == Expression.Kind.TEXT) != (right.kind() == Expression.Kind.TEXT)) {
        throw error(formula, "compares text with a number", QUOTE_HINT);
      }
      return new Expression.Operation(operator, left, right);
    }
    return expression;
  }

  /** The comparison of a field with a constant, if it is one that looks at the stored bits. */
  private Optional<Expression> withConstant(
      Expression subject, Operator operator, Expression constant, Site site) {
    if (!operator.isComparison()
        || site.subject() != null
        || !(subject instanceof Expression.Name name && isDeclared(name))
        || (constant instanceof Expression.Name other && isDeclared(other))) {
      return Optional.empty();
    }
    Entry entry = find(name.path(), site);
    Field field = entry.field();
    boolean single =
        field.members().isEmpty()
            && !(field.type() instanceof SkipType || field.type() instanceof ComplexType);
    if (entry.test() != null || (!single && !field.elementSize().isFixed())) {
      return Optional.empty();
    }
    Expression.Kind kind = single ? kind(field, site.formula()) : Expression.Kind.TEXT;
    return ConstantComparisons.compare(
        field,
        new Expression.Reference(field.id(), kind, site.readsInPlace(entry)),
        operator,
        constant);
  }

  private boolean isDeclared(Expression.Name name) {
    return named(name.path(), entries.size()).findAny().isPresent();
  }

  /** Those of the first {@code count} entries that a name may mean, the latest first. */
  private Stream<Entry> named(List<String> name, int count) {
    if (name.isEmpty()) {
      // The empty name stands for the field that has the formula, which is the last one.
      return IntStream.range(0, count)
          .mapToObj(i -> entries.get(count - 1 - i))
          .filter(entry -> entry.test() == null);
    }
    List<Integer> indexes = byName.getOrDefault(FieldPaths.key(name), List.of());
    return IntStream.range(0, indexes.size())
        .map(i -> indexes.get(indexes.size() - 1 - i))
        .filter(index -> index < count)
        .mapToObj(entries::get)
        .filter(entry -> FieldPaths.qualifies(name, entry.path()));
  }

  /** A truth value counts as 0 or 1 where a whole number is wanted. */
  private static void require(Expression expression, Expression.Kind wanted, Formula formula) {
    Expression.Kind kind = expression.kind();
    if (kind == wanted || kind == Expression.Kind.TRUTH) {
      return;
    }
    throw wanted == Expression.Kind.TRUTH
        ? error(formula, "is not a condition", "compare it with something, as in count > 0")
        : error(
            formula,
            "needs a whole number where it has "
                + (kind == Expression.Kind.TEXT ? "text" : "a fraction"),
            "declare the field as an int, packed or zoned number with no fraction");
  }

  private Entry find(List<String> name, Site site) {
    Formula formula = site.formula();
    List<String> within = site.within();
    Optional<Entry> own =
        entries.subList(site.earlier(), entries.size()).stream()
            .filter(
                member -> site.readsInPlace(member) && FieldPaths.qualifies(name, member.path()))
            .findFirst();
    Entry entry = named(name, site.earlier()).findFirst().orElse(null);
    if (entry != null && (own.isEmpty() || entry.field().offset().least() < site.area())) {
      List<String> array = entry.array();
      if (array.size() > within.size() || !within.subList(0, array.size()).equals(array)) {
        throw error(
            formula,
            "uses " + entry.field().path() + ", which repeats",
            "use a field outside the array, or one in the same element");
      }
      return entry;
    }
    if (own.isPresent()) {
      return own.get();
    }
    String written = String.join(".", name);
    List<String> known =
        entries.stream()
            .map(e -> e.path().get(e.path().size() - 1))
            .filter(n -> !n.isEmpty())
            .distinct()
            .toList();
    String hint =
        known.isEmpty() ? "only earlier fields can be used" : Names.suggestion(written, known);
    throw formula.error(
        "no earlier field is named '" + written + "'",
        written.matches(".*-\\d+") ? "to subtract, put a blank before the minus" : hint);
  }

  private static Expression.Kind kind(Field field, Formula formula) {
    Type type = field.type();
    return switch (type == null ? Representation.SKIP : type.representation()) {
      case BINARY, PACKED, ZONED, EDITED ->
          type instanceof FixedPoint number && number.decimalScale() == 0
              ? Expression.Kind.INTEGER
              : Expression.Kind.DECIMAL;
      case FLOAT, GENERIC_FLOAT, DECIMAL_FLOAT, EDITED_FLOAT -> Expression.Kind.DECIMAL;
      case BITS ->
          Objects.requireNonNull(type).bits() == 1 ? Expression.Kind.TRUTH : Expression.Kind.TEXT;
      case TEXT, VARYING -> Expression.Kind.TEXT;
      case COMPLEX, SKIP ->
          throw error(
              formula,
              "uses " + field.path() + ", which has no single value",
              "name an elementary field");
    };
  }

  private static DescriptorException error(Formula formula, String problem, String hint) {
    return formula.error("'" + formula.text() + "' " + problem, hint);
  }
}
