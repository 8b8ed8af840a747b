package dev.unreel.pipelines.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What a commit notes in the folder before it changes anything. While the folder has no report,
 * this is how a later attempt or job knows which files are not the user's. Later releases must read
 * it, so its names are fixed; see docs/stored-formats.md.
 *
 * @param job whose commit it is; empty if there is none
 * @param earlier the earlier output, which goes
 * @param files the new output
 */
record CommitPlan(String job, List<String> earlier, List<String> files) {
  static final String NAME = Staging.HIDDEN + "commit.json";

  /** The folder's plan, which is empty if it has none. */
  static CommitPlan in(OutputFolder folder) throws IOException {
    JsonNode json = Folders.json(folder.file(NAME));
    return new CommitPlan(
        json.path("job").asText(), names(json.path("earlier")), names(json.path("files")));
  }

  /** Those texts of a stored list that could name a file of an output. No other is trusted. */
  static List<String> names(JsonNode list) {
    List<String> names = new ArrayList<>();
    list.forEach(name -> names.add(name.asText()));
    return names.stream().filter(EarlierOutput::isOutputName).toList();
  }

  void store(OutputFolder folder) throws IOException {
    Folders.publish(
        folder.staging().stage(new ObjectMapper().writeValueAsString(this)), folder.file(NAME));
  }
}
