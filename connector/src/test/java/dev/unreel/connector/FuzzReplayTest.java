package dev.unreel.connector;

import dev.unreel.connector.container.ContainersFuzzer;
import dev.unreel.connector.framing.FramingsFuzzer;
import dev.unreel.connector.label.LabelsFuzzer;
import dev.unreel.testing.Fuzzing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FuzzReplayTest {
  @ParameterizedTest
  @ValueSource(classes = {ContainersFuzzer.class, LabelsFuzzer.class, FramingsFuzzer.class})
  void noSeedOrEarlierFindingShowsAFault(Class<?> target) throws Exception {
    Fuzzing.replay(target);
  }
}
