package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.report.Report;
import io.github.fillwise.harness.results.CsvReader;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Make one self-contained HTML page of tables and plots from results.")
final class ReportCommand implements Runnable {
    private final Context context;

    @Parameters(paramLabel = "F.csv", description = "The results.")
    Path file;

    @Mixin
    OutOption out = new OutOption();

    ReportCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        out.write(Report.html(CsvReader.read(file)), context);
    }
}
