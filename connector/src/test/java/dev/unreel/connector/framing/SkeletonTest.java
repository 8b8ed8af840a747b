package dev.unreel.connector.framing;

import dev.unreel.connector.Audit;
import dev.unreel.connector.HeldInput;
import dev.unreel.connector.input.Input;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every framing's examples, sound and damaged, come back from their skeletons. */
class SkeletonTest {
  @ParameterizedTest
  @MethodSource("dev.unreel.connector.framing.Examples#all")
  void anInputIsRestoredBitForBit(Example example) throws IOException {
    Input input = new HeldInput("input", example.bytes());

    new Audit(example.descriptor().withResidue(), input, input.size()).checkRestoring();
  }
}
