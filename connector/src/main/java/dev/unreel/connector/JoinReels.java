package dev.unreel.connector;

import dev.unreel.connector.archive.member.Archives;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.watch.ListedFile;
import dev.unreel.connector.label.ReelGrouping;
import dev.unreel.connector.scan.InputResolver;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.beam.sdk.coders.Coder;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.io.FileIO;
import org.apache.beam.sdk.io.fs.MatchResult;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.FlatMapElements;
import org.apache.beam.sdk.transforms.Flatten;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.ProcessFunction;
import org.apache.beam.sdk.transforms.WithKeys;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionList;
import org.apache.beam.sdk.values.PCollectionTuple;
import org.apache.beam.sdk.values.TupleTag;
import org.apache.beam.sdk.values.TupleTagList;
import org.apache.beam.sdk.values.TypeDescriptor;

/** Makes inputs of files as {@link InputResolver} does. Only the reels of sets need a shuffle. */
final class JoinReels extends PTransform<PCollection<FileIO.ReadableFile>, PCollection<Input>> {
  private static final long serialVersionUID = 1L;
  private static final TupleTag<Input> ALONE = new TupleTag<>("alone");
  private static final TupleTag<Input> REELS = new TupleTag<>("reels");

  private final Descriptor descriptor;

  JoinReels(Descriptor descriptor) {
    this.descriptor = descriptor;
  }

  @Override
  public PCollection<Input> expand(PCollection<FileIO.ReadableFile> files) {
    // Files that keep arriving are never known to be a whole set.
    boolean bounded = files.isBounded() == PCollection.IsBounded.BOUNDED;
    if (!bounded && descriptor.storage().reels() == Storage.Reels.JOINED) {
      throw new IllegalStateException("'reels: joined' needs a bounded collection of files");
    }
    Coder<Input> coder = SerializableCoder.of(Input.class);
    PCollectionTuple sorted =
        files.apply(
            "FindReels",
            ParDo.of(new FindFn(descriptor, bounded))
                .withOutputTags(ALONE, TupleTagList.of(REELS)));
    PCollection<Input> alone = sorted.get(ALONE).setCoder(coder);
    PCollection<Input> reels = sorted.get(REELS).setCoder(coder);
    if (!bounded) {
      return alone;
    }
    PCollection<Input> sets =
        reels
            .apply("OneKey", WithKeys.of(0))
            .apply("Gather", GroupByKey.create())
            .apply(
                "Group",
                FlatMapElements.into(TypeDescriptor.of(Input.class)).via(group(descriptor)))
            .setCoder(coder)
            .apply("Spread", new DistributeWork<>());
    return PCollectionList.of(alone).and(sets).apply("Merge", Flatten.pCollections());
  }

  private static final class FindFn extends DoFn<FileIO.ReadableFile, Input> {
    private static final long serialVersionUID = 1L;

    private final Descriptor descriptor;
    private final boolean joins;

    FindFn(Descriptor descriptor, boolean joins) {
      this.descriptor = descriptor;
      this.joins = joins;
    }

    @ProcessElement
    public void process(@Element FileIO.ReadableFile file, MultiOutputReceiver out)
        throws IOException {
      MatchResult.Metadata match = file.getMetadata();
      Input input =
          FileSystemInput.of(
              new ListedFile(
                  match.resourceId().toString(), match.sizeBytes(), match.lastModifiedMillis()));
      for (Input opened : Archives.openFiles(descriptor, List.of(input))) {
        if (joins && !opened.isArchive() && ReelGrouping.mayJoin(descriptor, opened)) {
          out.get(REELS).output(opened);
        } else {
          InputResolver.joinReels(descriptor, List.of(opened)).forEach(out.get(ALONE)::output);
        }
      }
    }
  }

  /** A collection has no order, so the files' names give one. */
  private static ProcessFunction<KV<Integer, Iterable<Input>>, List<Input>> group(
      Descriptor descriptor) {
    return all -> {
      List<Input> inputs = new ArrayList<>();
      all.getValue().forEach(inputs::add);
      inputs.sort(Comparator.comparing(Input::name));
      return InputResolver.joinReels(descriptor, inputs);
    };
  }
}
