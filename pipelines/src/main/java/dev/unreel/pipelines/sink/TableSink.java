package dev.unreel.pipelines.sink;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * Takes the records of one job. Workers get copies of it and write ranges at once. A runner may
 * write a range twice and keep one result, so nothing may be visible before {@link #commit}.
 *
 * @param <R> what a writer gives the commit, such as the name of a file or of a staging table
 */
public interface TableSink<R extends Serializable> extends Serializable {
  /** A writer for one attempt at one range. It is opened when the table's first record comes. */
  SinkWriter<R> open(Table table) throws IOException;

  /**
   * Makes the records visible, once the bits of every input have added up. A runner may repeat this
   * call or make two at once, and no record may then be added twice.
   *
   * @param id the same for each repeat of this commit, and for no other commit
   * @param written for every table, the results that the runner kept, in the order of the input
   */
  void commit(String id, Map<Table, List<R>> written) throws IOException;

  /**
   * Removes what was written but not committed, after the job has failed or been stopped. It may be
   * repeated, or follow a commit. A transfer within a user's pipeline cannot call it.
   */
  default void abort() throws IOException {}
}
