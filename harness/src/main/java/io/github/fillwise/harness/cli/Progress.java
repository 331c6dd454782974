package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.run.Case;
import io.github.fillwise.harness.text.Terminal;
import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Shows how far a run is: a bar on a terminal, and a line for each step in a log. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = Terminal.WIDTH - 1;
    private static final int LABEL_WIDTH = 30;
    private static final int UPDATE_MILLIS = 250;

    private final int total;
    private final Context context;
    private final Optional<ProgressBar> bar;
    private int started;

    Progress(int total, Context context) {
        this.total = total;
        this.context = context;
        bar = Boolean.getBoolean("fillwise.terminal") ? Optional.of(newBar()) : Optional.empty();
    }

    void starting(Case job) {
        String count = "[" + (started + 1) + "/" + total + "] ";
        bar.ifPresentOrElse(
                shown -> shown.stepTo(started)
                        .setExtraMessage(
                                String.format("%-" + LABEL_WIDTH + "s", Terminal.shorten(job.toString(), LABEL_WIDTH))),
                () -> context.notice(count + Terminal.shorten(job.toString(), Terminal.WIDTH - count.length())));
        started++;
    }

    @Override
    public void close() {
        closeAt(started);
    }

    /** Ends the bar where it is, with the last step not done. */
    void abandon() {
        closeAt(Math.max(0, started - 1));
    }

    private void closeAt(int done) {
        bar.ifPresent(shown -> {
            shown.stepTo(done).setExtraMessage("").close();
            context.notice("");
        });
    }

    private ProgressBar newBar() {
        return new ProgressBarBuilder()
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .hideEta()
                .continuousUpdate()
                .setUpdateIntervalMillis(UPDATE_MILLIS)
                .setConsumer(new DelegatingProgressBarConsumer(
                        line -> context.err().append('\r').append(line).flush(), WIDTH))
                .build();
    }
}
