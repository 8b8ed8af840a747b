package dev.unreel.connector.input.watch;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.is;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchStateTest {
  /** A listing is {@code size@modified} or {@code -}; they are 5 apart, and files settle in 10. */
  @ParameterizedTest
  @CsvSource({
    "a file that stays the same arrives once, 8@1 8@1 8@1 8@1 8@1, 2:8",
    "growth starts the wait again, 4@1 4@1 8@2 8@2 8@2, 4:8",
    "so does writing into room set aside, 8@1 8@2 8@3 8@3 8@3, 4:8",
    "so does a listing without it, 8@1 8@1 - 8@1 8@1 8@1, 5:8",
    "an empty file waits for its content, 0@1 0@1 0@1 8@2 8@2 8@2, 5:8",
    "later growth is told once, 4@1 4@1 4@1 8@2 8@2 8@2 8@2, 2:4 5:8 changed",
    "a file that comes back is not read again, 4@1 4@1 4@1 - 4@1 4@1 4@1, 2:4",
  })
  void aFileArrivesWhenItHasSettled(String unused, String listings, String expected) {
    WatchState state = WatchState.after(List.of());
    StringJoiner arrivals = new StringJoiner(" ");
    String[] each = listings.split(" ");
    for (int i = 0; i < each.length; i++) {
      String poll = i + ":";
      String[] seen = each[i].split("@");
      List<ListedFile> listing =
          seen.length == 1
              ? List.of()
              : List.of(new ListedFile("in/a", Long.parseLong(seen[0]), Long.parseLong(seen[1])));
      state =
          state.see(
              listing,
              5L * i,
              10,
              a -> arrivals.add(poll + a.file().size() + (a.changed() ? " changed" : "")));
    }

    assertThat(arrivals.toString(), is(expected));
  }

  @Test
  void earlierFilesArePassedOver() {
    List<ListedFile> listing =
        Stream.of("in/old", "in/b", "in/a", "in/a")
            .map(name -> new ListedFile(name, 1, 1))
            .toList();
    List<String> arrivals = new ArrayList<>();
    Consumer<Arrival> note = arrival -> arrivals.add(arrival.number() + arrival.file().name());

    WatchState.after(List.of(new ListedFile("in/old", 1, 1)))
        .see(listing, 0, 10, note)
        .see(listing, 10, 10, note);

    assertThat(arrivals, contains("0in/a", "1in/b"));
  }

  @Test
  void aLinkToNothingIsToldOnceAndItsFileIsReadWhenItComes() {
    List<ListedFile> dangling = List.of(ListedFile.unreachable("a"));
    List<ListedFile> mended = List.of(new ListedFile("a", 1, 1));
    List<Boolean> read = new ArrayList<>();

    WatchState state = WatchState.after(List.of());
    for (List<ListedFile> listing :
        List.of(dangling, dangling, dangling, mended, mended, dangling, dangling)) {
      state = state.see(listing, 0, 0, arrival -> read.add(arrival.objection() == null));
    }

    assertThat(read, contains(false, true));
  }
}
