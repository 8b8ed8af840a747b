package dev.unreel.cli;

import dev.unreel.schemas.declaration.DeclarationLanguage;
import dev.unreel.schemas.plugin.Providers;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** One option for each declaration language that a plug-in provides, such as {@code --copybook}. */
final class DeclarationOptions {
  private final Map<String, OptionSpec> byLanguage = new LinkedHashMap<>();

  /** Picocli calls this while it builds the command. */
  @Spec
  void addTo(CommandSpec mixin) {
    for (DeclarationLanguage language : Providers.of(DeclarationLanguage.class).all()) {
      OptionSpec option =
          OptionSpec.builder("--" + language.name())
              .paramLabel("FILE")
              .type(Path.class)
              .description(language.description().replace("%", "%%") + ", in place of -d.")
              .build();
      byLanguage.put(language.name(), option);
      mixin.addOption(option);
    }
  }

  /** The files that were named, by their languages. */
  Map<String, Path> given() {
    Map<String, Path> files = new LinkedHashMap<>();
    byLanguage.forEach((language, option) -> files.compute(language, (k, v) -> option.getValue()));
    return files;
  }

  /** The options as the end of a list: ", --copybook FILE and --pli FILE". */
  String listed() {
    return byLanguage.keySet().stream()
        .map(language -> ", --" + language + " FILE")
        .collect(Collectors.joining())
        .replaceFirst("(.*),", "$1 and");
  }
}
