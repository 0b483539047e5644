package org.rdfpath.packaging;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** Each kind of lambda and record, for {@link DesugarTest}. It uses nothing but the JDK. */
final class Samples {
  private Samples() {}

  private interface Greeter {
    String name();

    default Supplier<String> greeting(long times, double tone) {
      return () -> name() + times + tone;
    }
  }

  private interface Sent extends Supplier<String>, Serializable {}

  private record Every(
      boolean z, char c, byte b, short s, int i, long j, float f, double d, String text) {
    private String secret() {
      return text;
    }
  }

  private record None() {}

  static boolean isMadeAtRunTime() {
    Runnable nothing = () -> {};
    return nothing.getClass().isHidden();
  }

  static List<Object> lambdas() {
    Greeter ann = () -> "Ann";
    Supplier<Runnable> same = () -> () -> {};
    Function<Integer, Function<Long, String>> curried = left -> right -> left + " " + right;
    return List.of(
        ann.greeting(2, 0.5).get(), same.get() == same.get(), curried.apply(1).apply(2L));
  }

  static List<Object> references() {
    Supplier<None> make = None::new;
    IntFunction<long[]> array = long[]::new;
    Function<Every, String> unbound = Every::secret;
    Supplier<String> bound = every(0, "b")::secret;
    Function<List<String>, Integer> ofInterface = List::size;
    Function<String, List<String>> staticOfInterface = List::of;
    return List.of(
        make.get().toString(),
        array.apply(3).length,
        unbound.apply(every(0, "u")),
        bound.get(),
        ofInterface.apply(List.of("a")),
        staticOfInterface.apply("s"));
  }

  static List<Object> conversions() {
    List<Object> seen = new ArrayList<>();
    LongConsumer boxedAndDropped = seen::add;
    Consumer<String> longDropped = Long::parseLong;
    ToLongFunction<Character> ofCharacter = Math::abs;
    ToDoubleFunction<Integer> unboxedAndWidened = Math::sqrt;
    IntToLongFunction widened = Integer::bitCount;
    BiFunction<Long, Integer, Object> boxedResult = Long::rotateLeft;
    ToLongFunction<List<Long>> generic = list -> list.get(0);
    boxedAndDropped.accept(7);
    longDropped.accept("1");
    seen.addAll(
        List.of(
            ofCharacter.applyAsLong('a'),
            unboxedAndWidened.applyAsDouble(9),
            widened.applyAsLong(7),
            boxedResult.apply(1L, 40),
            generic.applyAsLong(List.of(5L))));
    return seen;
  }

  static String serialised() throws IOException, ClassNotFoundException {
    String captured = List.of("sent").toString();
    Sent inner = captured::toUpperCase;
    Supplier<String> outer = (Supplier<String> & Serializable) () -> inner.get() + captured;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(outer);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return (String) ((Supplier<?>) in.readObject()).get();
    }
  }

  static List<Object> records() {
    List<Object> all =
        List.of(
            every(0, "a"),
            every(0, "a"),
            every(-0.0, "a"),
            every(Double.NaN, null),
            every(Double.NaN, null),
            every(1, "b"),
            new Every(false, 'c', (byte) 1, (short) 2, 3, 4, 5, 0, "a"),
            new None(),
            new None());
    List<Object> results = new ArrayList<>();
    for (Object left : all) {
      results.add(left.hashCode());
      results.add(left.equals(null));
      all.forEach(right -> results.add(left.equals(right)));
    }
    return results;
  }

  private static Every every(double d, String text) {
    return new Every(true, 'c', (byte) 1, (short) 2, 3, 4, 5, d, text);
  }
}
