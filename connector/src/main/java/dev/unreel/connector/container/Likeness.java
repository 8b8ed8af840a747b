package dev.unreel.connector.container;

/**
 * How much an input looks like an image of one container.
 *
 * @param blocks how many its sample has, which decides between likenesses of one degree
 */
public record Likeness(ContainerProvider container, Degree degree, long blocks) {
  /** From the least to the greatest. */
  public enum Degree {
    /** It is read as a flat file, with a warning. */
    DOUBTFUL,
    LIKELY,
    CERTAIN
  }
}
