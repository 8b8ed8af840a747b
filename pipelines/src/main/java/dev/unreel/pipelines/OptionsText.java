package dev.unreel.pipelines;

import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.declaration.DeclaredOptions;
import dev.unreel.schemas.declaration.Occurs;
import dev.unreel.schemas.declaration.Until;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.kind.Kind;
import dev.unreel.schemas.kind.SequenceStep;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.storage.FileChoice;
import dev.unreel.schemas.storage.Framing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options of a field or of a kind of record, each in a descriptor's words. */
final class OptionsText {
  private final List<String> text = new ArrayList<>();

  private OptionsText() {}

  static List<String> of(Field field) {
    OptionsText options = new OptionsText();
    options.repetition(field.options());
    options.place(field.options());
    options.value(field);
    return List.copyOf(options.text);
  }

  /** {@code kinds} are all the kinds of the descriptor, which its options refer to by index. */
  static List<String> of(Kind kind, List<Kind> kinds) {
    OptionsText options = new OptionsText();
    options.kind(kind, kinds);
    return List.copyOf(options.text);
  }

  private void kind(Kind kind, List<Kind> kinds) {
    add("when", kind.when());
    addKind("parent", kind.parent(), kinds);
    add("times", kind.step().times());
    add("until", kind.step().until());
    for (SequenceStep.Jump jump : kind.step().jumps()) {
      text.add("next " + kinds.get(jump.kind()).name() + " if " + jump.when().text());
    }
    addKind("next", kind.step().next(), kinds);
    if (!kind.files().isEmpty()) {
      text.add("files " + String.join(", ", kind.files().stream().map(FileChoice::name).toList()));
    }
    Framing framing = kind.framing();
    if (framing != null && framing.name() != null) {
      text.add("framing " + framing.name());
    }
    if (framing != null && framing.length() > 0) {
      text.add("length " + framing.length() + " bits");
    }
    add("where", kind.where());
  }

  private void addKind(String key, int index, List<Kind> kinds) {
    if (index != KindCondition.NONE) {
      text.add(key + " " + kinds.get(index).name());
    }
  }

  private void repetition(DeclaredOptions options) {
    Occurs occurs = options.occurs();
    if (occurs == null) {
      return;
    }
    if (!occurs.isOpen()) {
      add("occurs", occurs.count());
    }
    if (occurs.most().isPresent() && !occurs.most().equals(occurs.count().constant())) {
      text.add("max " + occurs.most().getAsLong());
    }
    Until until = options.until();
    if (until != null) {
      text.add(
          "until "
              + (until.sentinel() == null ? "end" : until.sentinel().text())
              + (until.inclusive() ? ", inclusive" : ""));
    }
    if (options.reservesElements()) {
      text.add("reserve");
    }
  }

  private void place(DeclaredOptions options) {
    if (options.redefines() != null) {
      text.add("redefines " + options.redefines());
    }
    add("at", options.at());
    add("when", options.when());
    if (options.vanishes()) {
      text.add("reserve false");
    }
    if (options.gather() != null) {
      text.add("gather " + listed(options.gather().ranges().stream().map(Object::toString)));
    }
  }

  private void value(Field field) {
    DeclaredOptions options = field.options();
    if (options.join() != null && field.members().isEmpty()) {
      text.add("join " + listed(options.join().parts().stream().map(Formula::text)));
    }
    if (options.charset() != null) {
      text.add("charset " + options.charset());
    }
    if (options.trim() != null) {
      text.add("trim " + Names.key(options.trim().name()));
    }
    add("expect", options.expect());
    add("null-if", options.nullIf());
    if (options.form() != null) {
      text.add("as " + options.form().spelling());
    }
    if (options.form() instanceof OutputForm.Calendar calendar
        && calendar.pattern().needsWindow()) {
      text.add("years " + calendar.window() + " to " + (calendar.window() + 99));
    }
    if (options.onError() != null) {
      text.add("on-error " + Names.key(options.onError().name()));
    }
    if (options.omit()) {
      text.add("omit");
    }
  }

  private void add(String key, @Nullable Formula formula) {
    if (formula != null) {
      text.add(key + " " + formula.text());
    }
  }

  private static String listed(Stream<String> items) {
    return items.collect(Collectors.joining(", "));
  }
}
