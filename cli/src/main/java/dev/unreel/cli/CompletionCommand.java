package dev.unreel.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code unreel completion}. */
@Command(
    name = "completion",
    description = "Print a script that completes commands and options in bash or zsh.",
    footer = "%nExample:%n  source <(unreel completion)")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CompletionCommand implements Callable<Integer> {

  @Spec CommandSpec command;

  @Override
  public Integer call() {
    command
        .commandLine()
        .getOut()
        .println(AutoComplete.bash("unreel", command.root().commandLine()));
    return ExitStatus.CLEAN;
  }
}
