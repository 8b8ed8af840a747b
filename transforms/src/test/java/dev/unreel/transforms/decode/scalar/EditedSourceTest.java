package dev.unreel.transforms.decode.scalar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.EditedType;
import dev.unreel.schemas.type.TypeParser;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditedSourceTest {
  private static final byte[] STRAYS = " 0159+-$*,./CRDB".getBytes(UTF_8);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ZZ,ZZ9.99-", "$$,$$9.99CR", "+++,+++.++", "--,--9", "-$$$9.99", "$**,***.**DB", "+ZZ9PP",
        "99/99/99", "990B99+", "ZZZ.ZZ", "$-(4)9", "'SSS9V.99'", "'ZZ.V99+'", "'**B**9-'"
      })
  void fastPathReadsWhatIsWrittenAndNeverDisagreesWithTheCodec(String picture) {
    EditedType type =
        (EditedType)
            TypeParser.parse(
                "pic(" + picture + ")", Machines.named("modern"), new Location("test", 1));
    Codec codec = Codec.of(type);
    IntegerSource source = IntegerSource.of(type, BlankBinaryReader.NONE);
    Random random = new Random(picture.hashCode());
    byte[] data = new byte[type.mask().characters()];
    for (int i = 0; i < 2_000; i++) {
      long stored =
          1
              + random.nextLong(
                  BigInteger.TEN.pow(1 + random.nextInt(type.digits())).longValue() - 1);
      stored = type.mask().isSigned() && random.nextBoolean() ? -stored : stored;
      codec.write(
          Real.of(BigInteger.valueOf(stored), 10, -type.scale()), Rounding.DEFAULT, data, 0);
      assertThat(new String(data, UTF_8), source.read(data, 0), is(stored));
      for (int changes = 0; changes < 3; changes++) {
        data[random.nextInt(data.length)] = STRAYS[random.nextInt(STRAYS.length)];
        long fast = source.read(data, 0);
        if (fast != IntegerSource.UNUSUAL) {
          assertThat(
              new String(data, UTF_8),
              fast,
              is(((Real) codec.read(data, 0)).integer().longValue()));
        }
      }
    }
  }
}
