package java.lang;

import java.util.stream.IntStream;

class String {
  @Override
  public IntStream chars() {
    return IntStream.range(0, length()).map(index -> charAt(index));
  }

  @Override
  public IntStream codePoints() {
    return IntStream.iterate(
            0, index -> index < length(), index -> index + Character.charCount(codePointAt(index)))
        .map(index -> codePointAt(index));
  }
}
