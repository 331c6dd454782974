package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.options.FileFormat;
import io.github.fillwise.harness.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Make one self-contained HTML page of tables and plots from results.")
final class ReportCommand implements Runnable {
    private final Context context;

    @Mixin
    ResultsArguments results = new ResultsArguments();

    @Mixin
    OutOption out = new OutOption();

    ReportCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        out.require(FileFormat.HTML);
        out.write(Report.html(results.read()), context);
    }
}
