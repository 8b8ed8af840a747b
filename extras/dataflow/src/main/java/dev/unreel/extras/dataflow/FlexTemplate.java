package dev.unreel.extras.dataflow;

import dev.unreel.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.options.PipelineOptionsFactory;

/**
 * The bundle's entry point. A Flex Template's launcher gives the template's parameters and Beam's
 * options together, each as {@code --name=value}; this turns them into a {@code read} command.
 */
public final class FlexTemplate {
  static final List<String> REQUIRED = List.of("input", "descriptor", "output");
  static final List<String> OPTIONAL = List.of("imports", "format", "splitSize", "overwrite");

  private final Map<String, String> parameters = new HashMap<>();
  private final List<String> beam = new ArrayList<>();

  private FlexTemplate(String... args) {
    for (String argument : args) {
      String[] parts = argument.replaceFirst("^--", "").split("=", 2);
      if (REQUIRED.contains(parts[0]) || OPTIONAL.contains(parts[0])) {
        parameters.put(parts[0], parts.length == 2 ? parts[1] : "true");
      } else if (!parts[0].equals("runner")) {
        beam.add(argument);
      }
    }
    parameters.values().removeIf(String::isEmpty);
  }

  public static void main(String[] args) throws IOException {
    System.exit(Main.run(command(Files.createTempDirectory("unreel"), args)));
  }

  /** The command's arguments. The descriptor and its imports are copied into {@code folder}. */
  static String[] command(Path folder, String... args) throws IOException {
    return new FlexTemplate(args).command(folder).toArray(String[]::new);
  }

  private List<String> command(Path folder) throws IOException {
    List<String> command = new ArrayList<>(List.of("read", required("input"), "--runner=dataflow"));
    command.add("--output=" + required("output"));
    FileSystems.setDefaultPipelineOptions(
        PipelineOptionsFactory.fromArgs(beam.toArray(String[]::new)).create());
    command.addAll(List.of("-d", fetch(required("descriptor"), folder).toString()));
    if (parameters.containsKey("imports")) {
      for (String name : parameters.get("imports").split("[,;]", -1)) {
        fetch(name, folder);
      }
    }
    command.add("--format=" + parameters.getOrDefault("format", "avro"));
    if (parameters.containsKey("splitSize")) {
      command.add("--split-size=" + parameters.get("splitSize"));
    }
    if (Boolean.parseBoolean(parameters.get("overwrite"))) {
      command.add("--overwrite");
    }
    command.add("--");
    command.addAll(beam);
    return command;
  }

  private String required(String name) {
    String value = parameters.get(name);
    if (value == null) {
      throw new IllegalArgumentException("the template needs the parameter '" + name + "'");
    }
    return value;
  }

  private static Path fetch(String name, Path folder) throws IOException {
    ResourceId file = FileSystems.matchNewResource(name, false);
    Path copy = folder.resolve(String.valueOf(file.getFilename()));
    try (InputStream in = Channels.newInputStream(FileSystems.open(file))) {
      Files.copy(in, copy);
    }
    return copy;
  }
}
