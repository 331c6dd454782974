package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.fillwise.harness.Programs;
import io.github.fillwise.harness.diff.Outcome;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.CsvReader;
import io.github.fillwise.harness.results.Json;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.sweep.Jvm;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest extends CommandTest {
    private static final String SMALL =
            "compare grid2d:8 grid3d:4 arrow:40 --orderings rcm,nd --methods column --repeat 1";

    /** These JVMs and their workers end before the optimizing compiler could repay its time. */
    private static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1");

    private static final Path EXAMPLES = Path.of("..", "examples").toAbsolutePath();

    private List<Row> rows(String name) {
        return CsvReader.read(folder.resolve(name)).rows();
    }

    private List<String> withoutTimes(String name) {
        return rows(name).stream()
                .map(row -> Results.label(
                        row,
                        row.keys().stream().filter(key -> !key.endsWith("_s")).toList()))
                .sorted()
                .toList();
    }

    private List<String> statuses(String name) {
        return rows(name).stream().map(row -> row.text(Column.STATUS)).toList();
    }

    private ProcessBuilder process(String line, String... more) {
        List<String> command = Jvm.command(Main.class, QUICK_START);
        command.addAll(List.of(line.split(" ", -1)));
        command.addAll(List.of(more));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment().putAll(environment());
        return builder;
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertThat(tries).as("tries while waiting").isLessThan(12_000);
            Thread.sleep(10);
        }
    }

    @Test
    void aTimeOutOrALackOfMemoryIsARowAndTheNextCaseRuns() {
        succeed(
                "compare grid2d:500 grid3d:200 grid2d:5 --orderings md-basic --methods column --timeout 1 --heap 300m --out",
                path("r.csv"));
        assertThat(statuses("r.csv")).containsExactly("timeout", "memory", "ok");
        assertThat(rows("r.csv").get(0).text(Column.N)).isEqualTo("250000");
        Row timed = rows("r.csv").get(2);
        assertThat(number(timed, "factor_median_s")).isGreaterThanOrEqualTo(number(timed, "factor_s"));
        assertThat(timed.keys())
                .contains("factor_spread_s", "checksum", "seed", "zeros", "version", "jvm", "processor", "kernel");
    }

    @Test
    void aKilledSweepLeavesNoWorkerAndResumesPastAHalfWrittenLine() throws Exception {
        String gate = script(
                "gate.sh",
                "touch " + path("reached") + "\nwhile [ ! -e " + path("open") + " ]; do sleep 0.02; done\nexec "
                        + EXAMPLES.resolve("by-degree.sh") + " \"$1\"");
        String sweep = SMALL.replace("rcm,nd", "rcm,exec:" + gate) + " --out";
        Process parent = process(sweep, path("r.csv")).start();
        await(() -> Files.exists(folder.resolve("reached")));
        List<ProcessHandle> family = parent.descendants().toList();
        parent.destroyForcibly().waitFor();
        await(() -> family.stream()
                .noneMatch(member -> member.isAlive() && member.info().command().isPresent()));
        assertThat(family).isNotEmpty();

        Files.writeString(folder.resolve("r.csv"), "grid2d:8,64,\"cut", StandardOpenOption.APPEND);
        file("open", "");
        assertThat(succeed(sweep, path("r.csv"), "--resume").err()).contains("Wrote 5 rows", "after the 1");
        succeed(sweep, path("whole.csv"));
        assertThat(withoutTimes("r.csv")).isEqualTo(withoutTimes("whole.csv")).allMatch(row -> row.contains("/ok/"));
        assertThat(failure(1, sweep, path("r.csv"), "--resume", "--seed=2")).contains("seed 1");
    }

    private String script(String name, String body) {
        assertThat(new File(file(name, "#!/bin/sh\n" + body + "\n")).setExecutable(true))
                .isTrue();
        return path(name);
    }

    @Test
    void aCrashAndAWrongExternalOrderingAreRows() {
        String orderings =
                "exec:" + script("crash.sh", "kill -9 $PPID") + ",exec:" + script("bad.sh", "echo 1 1") + ",amd";
        succeed("compare arrow:2 --methods row --repeat 1 --orderings", orderings, "--out", path("r.csv"));
        assertThat(statuses("r.csv")).containsExactly("crashed", "failed", "ok");
        assertThat(rows("r.csv").get(1).text(Column.MESSAGE)).contains("1 twice");
        assertThat(succeed("order arrow:3 --ordering", "exec:" + EXAMPLES.resolve("by-degree.sh"))
                        .out())
                .isEqualTo("2\n3\n1\n");
    }

    @Test
    void aFullDiskIsOneClearError() {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        assertThat(failure(1, SMALL + " --out /dev/full")).contains("cannot write /dev/full");
    }

    @Test
    void shardsMergeIntoTheWholeSweepAndAMergeNamesWhatIsWrong() {
        succeed(SMALL + " --out", path("whole.csv"));
        succeed(SMALL + " --shard 1/2 --out", path("1.csv"));
        succeed(SMALL + " --shard 2/2 --out", path("2.csv"));
        succeed("merge --out", path("m.csv"), path("1.csv"), path("2.csv"));
        assertThat(withoutTimes("m.csv")).isEqualTo(withoutTimes("whole.csv"));
        assertThat(rows("1.csv")).hasSize(3);
        Outcome wrong = run(
                "merge --out",
                path("w.csv"),
                path("1.csv"),
                file(
                        "other.csv",
                        "matrix,ordering,method,status\ngrid2d:8,rcm,column,timeout\ngrid2d:8,nd,column,ok\n"));
        assertThat(wrong.status()).isOne();
        assertThat(wrong.err())
                .contains("conflicting: grid2d:8 rcm column has status timeout", "missing: arrow:40 nd column");
    }

    @Test
    void foldersListsAndRelabellings() {
        matrixFile("set/a.mtx", "2 1; 1 2");
        file("set/notes.txt", "not a matrix");
        succeed(
                "compare --orderings natural --methods row --repeat 1 --relabellings 5 --out",
                path("r.csv"),
                path("set"),
                "@" + file("list.txt", "# mine\r\narrow:50\r\n"));
        assertThat(statuses("r.csv")).containsExactly("ok", "ok");
        assertThat(number(rows("r.csv").get(1), "nnz_l")).isStrictlyBetween(99.0, 1275.0);
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "FILLWISE_MIRROR", matches = ".+")
    void filtersPickFromTheIndex() {
        assertThat(succeed("list --names --definite --group hb --kind power --max-rows 600")
                        .out())
                .isEqualTo("HB/494_bus\n");
    }

    @Test
    void theExamplePluginsAreFoundOnTheClassPath() throws Exception {
        Path plugin = EXAMPLES.resolve("plugin");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-d",
                                path("classes"),
                                plugin.resolve("example/Backwards.java").toString(),
                                plugin.resolve("example/RefinedCholesky.java").toString()))
                .isZero();
        ProcessBuilder builder =
                process("compare arrow:9 --orderings backwards --methods refined,row --repeat 1 --out", path("r.csv"));
        int classPath = builder.command().indexOf("-cp") + 1;
        builder.command()
                .set(
                        classPath,
                        String.join(
                                File.pathSeparator,
                                builder.command().get(classPath),
                                path("classes"),
                                plugin.toString()));
        assertThat(builder.start().waitFor()).isZero();
        assertThat(statuses("r.csv")).containsExactly("ok", "ok");
        assertThat(rows("r.csv").get(1).text(Column.NNZ_L)).isEqualTo("17");
    }

    @Test
    void nativePeersAreOrdinaryColumnsAndCountAsWeDo() {
        assumeTrue(Files.exists(Path.of("/usr/include/suitesparse/cholmod.h")));
        succeed(
                "compare mesh3d:4 --orderings nd,metis,nesdis,suitesparse-amd,suitesparse-default --methods supernodal,cholmod,klu,umfpack --repeat 2 --out",
                path("r.csv"));
        assertThat(statuses("r.csv")).hasSize(20).containsOnly("ok");
        List<Row> rows = rows("r.csv");
        IntStream.range(0, 5)
                .forEach(k -> assertThat(rows.get(4 * k + 1).text(Column.FLOPS))
                        .isEqualTo(rows.get(4 * k).text(Column.FLOPS)));
    }

    /** No real run takes the thousands of seconds that the fake driver reports. */
    @ParameterizedTest
    @CsvSource({
        "order --json --ordering metis, 1000",
        "solve --json --ordering metis --method klu, 2000",
        "compare --repeat 1 --orderings metis --methods klu, 2000"
    })
    void aCommandTakesANativePeersTimeAtItsWord(String line, double reported) throws Exception {
        Programs.fakeDriver(folder);
        Path compiler = Programs.script(folder.resolve("cc"), """
                #!/bin/sh
                while [ "$1" != -o ]; do shift; done
                cp "$(dirname "$0")/driver" "$2"
                """);
        ProcessBuilder builder = process(line, matrixFile("one.mtx", "1"), "--out", path("out.txt"))
                .redirectErrorStream(false)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("CC", compiler.toString());
        assertThat(builder.start().waitFor()).isZero();
        Row row = line.contains("--json")
                ? Json.parse(Files.readString(folder.resolve("log")))
                : rows("out.txt").get(0);
        assertThat(number(row, "analyze_s")).isGreaterThanOrEqualTo(reported);
    }

    @Test
    void withoutACompilerAPeerSaysWhatToInstall() throws Exception {
        ProcessBuilder builder = process("solve grid2d:3 --method cholmod");
        builder.environment().put("CC", path("no-compiler"));
        assertThat(builder.start().waitFor()).isOne();
        assertThat(folder.resolve("log")).content().contains("apt-get install gcc libsuitesparse-dev");
    }

    @Test
    void aMissingPeerSaysWhatToInstallAndLeavesTheOthersWorking() throws Exception {
        assumeTrue(Files.exists(Path.of("/usr/include/suitesparse/klu.h")));
        ProcessBuilder builder =
                process("compare grid2d:3 --orderings amd --methods mumps,pardiso,klu --repeat 1 --out", path("r.csv"));
        builder.environment().remove("MKLROOT");
        builder.environment().put("CC", script("cc", "case \"$*\" in *-ldmumps*) exit 1 ;; esac\nexec cc \"$@\""));
        assertThat(builder.start().waitFor()).isZero();
        assertThat(statuses("r.csv")).containsExactly("unavailable", "unavailable", "ok");
        assertThat(rows("r.csv").get(0).text(Column.MESSAGE)).contains("apt-get install gcc libmumps-seq-dev");
        assertThat(rows("r.csv").get(1).text(Column.MESSAGE)).contains("MKLROOT is not set");
    }

    /** One node on loopback, without authentication: settings that are fit for this test only. */
    @Test
    void aSweepThroughARealSlurmGivesTheSameRows() throws Exception {
        Programs.assumeInstalled("slurmctld");
        assumeTrue(System.getProperty("user.name").equals("root"), "slurmd must run as root");
        String conf = file("slurm.conf", """
                ClusterName=test
                SlurmctldHost=localhost(127.0.0.1)
                CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
                AuthType=auth/none
                CredType=cred/none
                ProctrackType=proctrack/pgid
                TaskPlugin=task/none
                SlurmdParameters=config_overrides
                SchedulerParameters=sched_interval=1,batch_sched_delay=0,sched_min_interval=0
                SelectType=select/cons_tres
                SelectTypeParameters=CR_CPU_Memory
                DefMemPerCPU=100
                SlurmctldPort=%d
                SlurmdPort=%d
                StateSaveLocation=DIR/state
                SlurmdSpoolDir=DIR/spool
                SlurmctldPidFile=DIR/slurmctld.pid
                SlurmdPidFile=DIR/slurmd.pid
                NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
                PartitionName=main Nodes=localhost State=UP
                """.formatted(freePort(), freePort()).replace("DIR", folder.toString()));
        String witness = script(
                "witness.sh",
                "echo \"$FILLWISE_CACHE $CFLAGS $(tr '\\0' ' ' </proc/$PPID/cmdline)\" >>" + path("seen")
                        + "${SLURM_ARRAY_TASK_ID:+-in-job}\nexec " + EXAMPLES.resolve("by-degree.sh") + " \"$1\"");
        String sweep = SMALL.replace("rcm,nd", "nd,exec:" + witness) + " --threads 1";
        Map<String, String> slurm = Map.of("SLURM_CONF", conf);
        List<Process> daemons = new ArrayList<>();
        try {
            for (List<String> daemon :
                    List.of(List.of("slurmctld", "-D"), List.of("slurmd", "-D", "-N", "localhost"))) {
                ProcessBuilder builder = new ProcessBuilder(daemon)
                        .redirectErrorStream(true)
                        .redirectOutput(folder.resolve(daemon.get(0) + ".log").toFile());
                builder.environment().put("SLURM_CONF", conf);
                daemons.add(builder.start());
            }
            succeed(sweep + " --out", path("whole.csv"));
            await(() -> Programs.run(folder, slurm, "sinfo").contains("idle"));
            ProcessBuilder submit = process(
                    sweep
                            + " --slurm --shards 2 --sbatch=--partition=main --sbatch=--export=NONE --sbatch=--mem=1000 --out",
                    path("it's merged.csv"));
            submit.command().removeIf(word -> word.startsWith("-Xmx"));
            submit.environment().putAll(Map.of("SLURM_CONF", conf, "CFLAGS", "-I'a b'", "SBATCH_TIMELIMIT", "120"));
            assertThat(submit.start().waitFor()).isZero();
            assertThat(Programs.run(
                                    folder,
                                    slurm,
                                    "squeue",
                                    "--noheader",
                                    "--array",
                                    "--states=all",
                                    "--format=%K %m %l %P")
                            .lines())
                    .containsExactlyInAnyOrder("1 1000M 2:00:00 main", "2 1000M 2:00:00 main", "N/A 100M 10:00 main");
            await(() -> Programs.run(folder, slurm, "squeue", "--noheader").isBlank());
        } finally {
            daemons.forEach(daemon -> daemon.destroyForcibly().onExit().join());
        }
        assertThat(withoutTimes("it's merged.csv")).isEqualTo(withoutTimes("whole.csv"));
        assertThat(folder.resolve("seen-in-job"))
                .content()
                .startsWith(path("cache") + " -I'a b' ")
                .contains(" -Xmx600m ");
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
