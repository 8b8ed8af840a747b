package dev.unreel.transforms.decode.specialize;

import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies a class once for each value of its settings. The JIT compiler trusts a static final field,
 * and the components of a record that it holds, so it compiles a copy as if those shifts, masks and
 * choices had been written out by hand.
 *
 * <pre>{@code
 * final class Shifter extends Base {
 *   private static final Settings CONSTANT =
 *       Specializer.constant(MethodHandles.lookup(), Settings.class);
 *
 *   long apply(long value) {
 *     return value << (CONSTANT != null ? CONSTANT : (Settings) settings).shift();
 *   }
 * }
 * }</pre>
 *
 * <p>Such a class has one constructor, which takes the settings. It has no other state and no
 * lambda, and shares nothing private with a nested class. Its large methods must be its own, for
 * the compiler does not inline one that it has compiled for all settings already.
 */
public final class Specializer {
  /** Equal settings share a copy, so that it is compiled once for all threads. */
  private static final InstanceCache<List<Object>, Object> COPIES = new InstanceCache<>(2048);

  /** The benchmarks turn copying off, to show what it gains. */
  private static final boolean IS_OFF = "false".equals(System.getProperty("unreel.specialize"));

  private Specializer() {}

  /** The settings that a copy was made for; null in the original class. */
  public static <S extends Record> @Nullable S constant(MethodHandles.Lookup own, Class<S> type) {
    try {
      return MethodHandles.classData(own, ConstantDescs.DEFAULT_NAME, type);
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException("a class must give its own lookup", e);
    }
  }

  /**
   * An object that does what the original does. It is the original if that has no settings or is a
   * copy already, or if its class loader keeps bytecode to itself. {@code T} is a supertype of the
   * original's class.
   */
  @SuppressWarnings("unchecked") // A copy has the supertypes of its original.
  public static <T> T copy(T original, @Nullable Record settings) {
    Class<?> type = original.getClass();
    return IS_OFF || settings == null || type.isHidden()
        ? original
        : (T) COPIES.get(List.of(type, settings), key -> define(original, settings));
  }

  private static Object define(Object original, Record settings) {
    Class<?> type = original.getClass();
    try (InputStream code =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (code == null) {
        return original;
      }
      MethodHandles.Lookup own = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
      Class<?> copy =
          own.defineHiddenClassWithClassData(code.readAllBytes(), settings, true).lookupClass();
      Constructor<?> constructor = copy.getDeclaredConstructor(settings.getClass());
      constructor.setAccessible(true);
      return constructor.newInstance(settings);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(type + " cannot be copied", e);
    }
  }
}
