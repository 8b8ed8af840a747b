package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.declaration.DeclarationFile;
import dev.unreel.schemas.declaration.DeclarationLanguage;
import dev.unreel.schemas.declaration.DeclaredRecord;
import java.util.List;

/** COBOL copybooks and programs. */
public final class CobolLanguage implements DeclarationLanguage {
  @Override
  public String name() {
    return "copybook";
  }

  @Override
  public List<String> keys() {
    return List.of(
        "dialect", "pick", "copy-path", "replacing", "decimal-point", "currency", "sync-binary");
  }

  @Override
  public String description() {
    return "A COBOL copybook";
  }

  @Override
  public List<String> extensions() {
    return List.of(".cpy", ".copy", ".cbl", ".cob", ".cobol");
  }

  @Override
  public DeclaredRecord declare(DeclarationFile file) {
    Copybook copybook = new Copybook(file);
    return new DeclaredRecord(copybook.declaration(), copybook::storage);
  }
}
