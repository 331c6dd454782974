package io.github.fillwise.harness.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(description = "Print a completion script for bash and zsh.")
final class CompletionCommand implements Runnable {
    private final Context context;

    CompletionCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        context.print(AutoComplete.bash("fillwise", Main.parser(context)));
    }
}
