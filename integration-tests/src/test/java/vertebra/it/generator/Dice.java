package vertebra.it.generator;

import java.util.List;
import java.util.Random;

/** Choices that one seed always repeats. */
final class Dice {
  private final Random random;

  Dice(int seed) {
    // Neighbouring seeds would begin with the same choices.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  int below(int limit) {
    return random.nextInt(limit);
  }

  <T> T pick(List<T> options) {
    return options.get(below(options.size()));
  }

  String pick(String... options) {
    return pick(List.of(options));
  }
}
