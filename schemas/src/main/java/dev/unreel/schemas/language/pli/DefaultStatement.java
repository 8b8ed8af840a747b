package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.type.PliTypes;
import java.util.List;

/** Honours a DEFAULT statement that aligns all data or leaves storage alone, and refuses others. */
final class DefaultStatement {
  private DefaultStatement() {}

  static void apply(PliToken verb, List<PliToken> list, CompilerOptions options) {
    for (List<PliToken> clause : PliTokens.split(list, ",")) {
      PliTokens tokens = new PliTokens(clause, verb.location());
      if (tokens.take("descriptors", "system", "none")) {
        continue;
      }
      boolean range = tokens.take("range");
      boolean everything = PliTokens.text(tokens.enclosed()).equals("*") && range;
      for (DeclaredAttribute attribute : DeclareStatement.attributes(tokens)) {
        if (everything && attribute.is("aligned", "unaligned")) {
          options.alignByDefault(
              attribute.is("aligned") ? PliTypes.Alignment.ALIGNED : PliTypes.Alignment.UNALIGNED);
        } else if (attribute.is("value") || !ElementaryTypes.isPassedOver(attribute)) {
          throw verb.error(
              "a default of '" + attribute.keyword().text() + "' cannot be honoured",
              "remove this statement, and write the attribute on the fields that it applies to");
        }
      }
    }
  }
}
