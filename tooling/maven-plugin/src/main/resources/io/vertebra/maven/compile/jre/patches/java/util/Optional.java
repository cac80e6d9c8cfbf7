package java.util;

class Optional<T> {
  /** Java 9 widened what the function may return. */
  @SuppressWarnings("unchecked")
  public <U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>> mapper) {
    return isPresent() ? (Optional<U>) checkNotNull(mapper.apply(get())) : empty();
  }

  @Override
  public String toString() {
    return isPresent() ? "Optional[" + get() + "]" : "Optional.empty";
  }
}
