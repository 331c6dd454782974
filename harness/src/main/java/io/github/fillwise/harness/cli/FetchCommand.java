package io.github.fillwise.harness.cli;

import io.github.fillwise.matrices.collection.MatrixCollection;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Download matrices of the collection into the cache, and print where they are.")
final class FetchCommand implements Runnable {
    private final Context context;

    @Parameters(arity = "1..*", paramLabel = "NAME", description = "Such as HB/1138_bus.")
    List<String> names = new ArrayList<>();

    FetchCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        MatrixCollection collection = context.source().collection();
        names.forEach(name -> context.print(collection.fetch(name) + "\n"));
    }
}
