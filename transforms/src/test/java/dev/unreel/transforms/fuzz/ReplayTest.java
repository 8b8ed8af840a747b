package dev.unreel.transforms.fuzz;

import dev.unreel.testing.Fuzzing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
  @ParameterizedTest
  @ValueSource(
      classes = {
        YamlFuzzer.class,
        CobolFuzzer.class,
        PliFuzzer.class,
        TypeFuzzer.class,
        ExpressionFuzzer.class,
        ScriptFuzzer.class
      })
  void seedsAndInputsThatOnceFailedAreAnsweredOrRefused(Class<?> target) throws Exception {
    Fuzzing.replay(target);
  }
}
