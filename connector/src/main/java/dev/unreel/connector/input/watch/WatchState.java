package dev.unreel.connector.input.watch;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * All that a watch remembers. A file arrives when two listings, at least the settling time apart,
 * and all between them show the same size and time of modification. An empty file never arrives.
 *
 * @param arrived by name, each file as it last settled
 * @param waiting by name, the files that have yet to settle
 * @param count how many arrivals there have been
 */
public record WatchState(Map<String, ListedFile> arrived, Map<String, Wait> waiting, int count)
    implements Serializable {
  /** A file that has looked the same since a time, in milliseconds. */
  public record Wait(ListedFile file, long since) implements Serializable {}

  /** The start of a watch that is to pass over these files. */
  public static WatchState after(List<ListedFile> earlier) {
    Map<String, ListedFile> arrived = new HashMap<>();
    earlier.forEach(file -> arrived.put(file.name(), file));
    return new WatchState(arrived, Map.of(), 0);
  }

  /**
   * Hands out what a listing at this time lets arrive, in order of name, and gives the new state.
   */
  public WatchState see(
      List<ListedFile> listing, long now, long settleMillis, Consumer<Arrival> out) {
    Map<String, ListedFile> byName = new TreeMap<>();
    listing.forEach(file -> byName.put(file.name(), file));
    Map<String, ListedFile> settled = new HashMap<>(arrived);
    Map<String, Wait> unsettled = new HashMap<>();
    int number = count;
    for (ListedFile file : byName.values()) {
      String name = file.name();
      ListedFile before = arrived.get(name);
      // A link whose file was read and then removed is no loss.
      if (file.size() == 0 || file.equals(before) || (before != null && !file.wasReached())) {
        continue;
      }
      Wait wait = waiting.get(name);
      if (wait == null || !wait.file().equals(file)) {
        unsettled.put(name, new Wait(file, now));
      } else if (now - wait.since() < settleMillis) {
        unsettled.put(name, wait);
      } else {
        settled.put(name, file);
        out.accept(new Arrival(number++, file, before != null && before.wasReached()));
      }
    }
    return new WatchState(settled, unsettled, number);
  }
}
