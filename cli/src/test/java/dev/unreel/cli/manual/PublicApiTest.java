package dev.unreel.cli.manual;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class PublicApiTest {
  private static final Path LISTING = Outside.root().resolve("docs/api.txt");
  private static final String HEADER =
      "# The public Java API, which PublicApiTest compares with the code. See library.md.\n";

  @Test
  void theListingIsTheApi() throws IOException {
    String actual = HEADER + PublicApi.listing();
    if (Boolean.getBoolean("unreel.updateApi")) {
      Files.writeString(LISTING, actual);
    }
    Set<String> listed = entries(Files.readString(LISTING));
    Set<String> found = entries(actual);

    assertThat(
        "these have gone or changed, which breaks users",
        listed.stream().filter(entry -> !found.contains(entry)).toList(),
        empty());
    assertThat(
        "mark these @Internal, or promise them for good with -Dunreel.updateApi=true",
        found.stream().filter(entry -> !listed.contains(entry)).toList(),
        empty());
  }

  @Test
  void noSignatureShowsAnInternalClass() {
    assertThat(
        PublicApi.CLASSES.stream().flatMap(type -> PublicApi.leaks(type).stream()).toList(),
        empty());
  }

  @Test
  void aLeakAndAUseOfWhatIsInternalAreSeen() {
    JavaClasses careless = new ClassFileImporter().importClasses(Careless.class);

    assertThat(
        PublicApi.leaks(careless.get(Careless.class)),
        contains(containsString("shows dev.unreel.schemas.layout.Layout")));
    assertThat(PublicApi.trespasses(careless), hasItem("dev.unreel.schemas.Descriptor.layout()"));
  }

  /** Each line, with a member's class before it. */
  private static Set<String> entries(String listing) {
    Set<String> entries = new TreeSet<>();
    String owner = "";
    for (String line : listing.lines().toList()) {
      owner = line.startsWith(" ") ? owner : line;
      entries.add(line.startsWith(" ") ? owner + ":" + line : line);
    }
    return entries;
  }

  static final class Careless {
    public List<Layout> layouts(Descriptor descriptor) {
      return List.of(descriptor.layout());
    }
  }
}
