package dev.unreel.schemas.language.cobol;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Span;
import dev.unreel.testing.Outside;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorpusCopybookTest {
  @ParameterizedTest
  @CsvSource({"card-accounts, 300", "card-transactions, 350", "card-export, 500"})
  void recordHasTheLengthThatItsCommentStates(String name, long bytes) {
    Descriptor descriptor = Descriptor.ofCopybook(Outside.shared("corpus/" + name + "/record.cpy"));
    assertThat(descriptor.layout().size(), is(Span.of(bytes * 8)));
  }
}
