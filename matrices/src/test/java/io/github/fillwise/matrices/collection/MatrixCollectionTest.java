package io.github.fillwise.matrices.collection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.matrices.Archives;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The client against a server on loopback that misbehaves as the real one has. */
class MatrixCollectionTest {
    private static final String ARCHIVE = "/MM/HB/bus.tar.gz";
    private static final String INDEX = """
            4
            08-Oct-2020 17:09:58
            HB,bus,1,1,1,1,0,0,1,1,1,power network problem,1
            Nasa,twin,1,1,1,1,0,0,1,1,1,structural problem,1
            Boeing,twin,1,1,1,1,0,0,-1,1,1,structural problem
            Big,huge,9,9,11588725964,1,1,0,0,0.5,0.5,directed graph,11588725964
            """;

    private final Map<String, HttpHandler> routes = new ConcurrentHashMap<>();
    private final AtomicInteger requests = new AtomicInteger();
    private final ExecutorService handlers = Executors.newCachedThreadPool();
    private HttpServer server;
    private byte[] archive;

    @TempDir
    Path cache;

    @BeforeEach
    void serve() throws IOException {
        archive = Archives.tarGz("bus/bus_b.mtx", Archives.scalar(1), "bus/bus.mtx", Archives.scalar(7));
        routes.put(ARCHIVE, sending(archive));
        routes.put("/files/ssstats.csv", sending(INDEX.getBytes(UTF_8)));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            try (exchange) {
                routes.getOrDefault(exchange.getRequestURI().getPath(), answering(404))
                        .handle(exchange);
            }
        });
        server.setExecutor(handlers);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
        handlers.shutdownNow();
    }

    private String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private MatrixCollection collection() {
        return collection(Duration.ofSeconds(20));
    }

    private MatrixCollection collection(Duration timeout) {
        return new MatrixCollection(
                new WebMirror(address(), timeout, List.of(Duration.ZERO, Duration.ZERO), Map.of()), cache);
    }

    private static HttpHandler sending(byte[] body) {
        return exchange -> {
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        };
    }

    private static HttpHandler answering(int status) {
        return exchange -> exchange.sendResponseHeaders(status, -1);
    }

    private static HttpHandler redirecting(String location) {
        return exchange -> {
            exchange.getResponseHeaders().add("Location", location);
            exchange.sendResponseHeaders(301, -1);
        };
    }

    private void assertFailsCleanly(MatrixCollection collection, String cause) {
        assertThatThrownBy(() -> collection.fetch("HB/bus"))
                .isInstanceOf(CollectionException.class)
                .hasMessageContaining(cause);
        assertThat(cache).isEmptyDirectory();
    }

    @Test
    void takesTheMatrixByItsExactNameAndThenWorksOffline() {
        assertThat(collection().read("bus").get(0, 0)).isEqualTo(7);
        MessageDigest digest = DigestUtils.getSha256Digest();
        digest.update(archive);
        assertThat(cache.resolve("MM/HB/bus.tar.gz.sha256"))
                .content()
                .startsWith(HexFormat.of().formatHex(digest.digest()));
        routes.clear();
        requests.set(0);
        assertThat(collection().read("bus")).isEqualTo(collection().read("HB/bus"));
        assertThat(requests).hasValue(0);
    }

    /** The paths are spelled out because users' caches have them, whatever the client comes to write. */
    @Test
    void opensACacheInTheReleasedLayoutWithoutAskingTheServer() throws Exception {
        String rutherfordBoeing = """
                A matrix of order 1
                             3             1             1             1
                rua                        1             1             1             0
                (2I4)           (1I4)           (1E10.2)
                   1   2
                   1
                  5.00E+00
                """;
        putInCache("files/ssstats.csv", INDEX.getBytes(UTF_8));
        putInCache("MM/HB/bus.tar.gz", Archives.tarGz("bus/bus.mtx", Archives.scalar(3)));
        putInCache("RB/Nasa/twin.tar.gz", Archives.tarGz("twin/twin.rb", rutherfordBoeing));

        assertThat(collection().index()).hasSize(4);
        assertThat(collection().read("bus").get(0, 0)).isEqualTo(3);
        assertThat(collection().read("Nasa/twin").get(0, 0)).isEqualTo(5);
        assertThat(requests).hasValue(0);
    }

    private void putInCache(String path, byte[] content) throws Exception {
        Path file = cache.resolve(path);
        Files.createDirectories(file.getParent());
        Files.write(file, content);
        String checksum =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        Files.writeString(cache.resolve(path + ".sha256"), checksum + "  " + file.getFileName() + "\n");
    }

    @Test
    void aMatrixFetchedByItsFullNameIsFoundOfflineInEverySpelling() throws IOException {
        Path bus = collection().fetch("HB/bus");
        routes.put("/MM/Nasa/twin.tar.gz", sending(Archives.tarGz("twin/twin.mtx", Archives.scalar(2))));
        Path twin = collection().fetch("Nasa/twin");
        requests.set(0);
        assertThat(List.of("bus", "BUS", "hb/Bus")).map(collection()::fetch).containsOnly(bus);
        assertThat(collection().fetch("nasa/TWIN")).isEqualTo(twin);
        assertThatThrownBy(() -> collection().fetch("twin")).hasMessageEndingWith("say Nasa/twin or Boeing/twin");
        assertThat(requests).hasValue(0);
    }

    @Test
    void aCacheWithoutAnIndexServesOfflineTheNamesThatMeanOneMatrix() throws Exception {
        for (String path : List.of(
                "MM/HB/bus", "RB/HB/bus", "RB/HB/tram", "MM/Nasa/nasa1824", "MM/FIDAP/ex1", "MM/A/twin", "RB/B/twin")) {
            putInCache(path + ".tar.gz", archive);
        }
        server.stop(0);
        assertThat(List.of("bus", "BUS", "hb/Bus"))
                .map(collection()::fetch)
                .containsOnly(cache.resolve("MM/HB/bus.tar.gz"));
        assertThat(collection().fetch("Tram")).isEqualTo(cache.resolve("RB/HB/tram.tar.gz"));
        assertThat(collection().fetch("ex1")).isEqualTo(collection().fetch("fidap/EX1"));
        for (String name : List.of("nasa1824", "EX1", "twin")) {
            assertThatThrownBy(() -> collection().fetch(name)).hasMessageContaining("is ambiguous");
        }
        assertThatThrownBy(() -> collection().fetch("Boeing/nasa1824")).hasMessageContaining("cannot get");
    }

    @Test
    void aMatrixArrivesEvenIfTheIndexDoesNot() {
        routes.put("/files/ssstats.csv", answering(503));
        assertThat(collection().fetch("HB/bus")).hasBinaryContent(archive);
    }

    @Test
    void followsRedirectsButNotForEver() {
        routes.put(ARCHIVE, redirecting(ARCHIVE));
        assertFailsCleanly(collection(), "redirects more than 5 times");
        routes.put(ARCHIVE, redirecting("/moved"));
        routes.put("/moved", sending(archive));
        assertThat(collection().read("HB/bus").get(0, 0)).isEqualTo(7);
    }

    @Test
    void leavesHttpsOnlyForTheCollectionsOwnFileServer() {
        URI secure = URI.create("https://sparse.tamu.edu/a");
        assertThat(WebMirror.mayRedirect(secure, URI.create("http://sparse-files.engr.tamu.edu/a")))
                .isTrue();
        assertThat(WebMirror.mayRedirect(secure, URI.create("http://elsewhere.invalid/a")))
                .isFalse();
        assertThat(WebMirror.mayRedirect(secure, URI.create("file:///a"))).isFalse();
    }

    @Test
    void triesAgainWhileTheServerIsBusy() {
        routes.put(ARCHIVE, answering(503));
        assertFailsCleanly(collection(), "HTTP 503");
        assertThat(requests).hasValue(3);
        routes.put(ARCHIVE, exchange -> (requests.get() < 6 ? answering(503) : sending(archive)).handle(exchange));
        assertThat(collection().fetch("HB/bus")).hasBinaryContent(archive);
    }

    @Test
    void givesUpOnAServerThatStalls() {
        routes.put(ARCHIVE, exchange -> {
            exchange.sendResponseHeaders(200, archive.length);
            exchange.getResponseBody().write(archive, 0, 20);
            exchange.getResponseBody().flush();
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
        });
        assertFailsCleanly(collection(Duration.ofMillis(150)), "timed out");
    }

    @Test
    void keepsNoArchiveThatIsCutShortOrIsNone() {
        routes.put(ARCHIVE, sending(Arrays.copyOf(archive, archive.length - 5)));
        assertFailsCleanly(collection(), "cut short");
        routes.put(ARCHIVE, sending("<html>Please log in</html>".getBytes(UTF_8)));
        assertFailsCleanly(collection(), "not an archive");
    }

    @Test
    void saysThatTheCollectionIsUnreachable() {
        server.stop(0);
        assertFailsCleanly(collection(), "from the collection at " + address());
    }

    @Test
    void explainsANameThatLeadsNowhere() {
        assertThatThrownBy(() -> collection().fetch("HB/bsu")).hasMessageEndingWith("did you mean HB/bus?");
        assertThatThrownBy(() -> collection().fetch("twin")).hasMessageEndingWith("say Nasa/twin or Boeing/twin");
        assertThatThrownBy(() -> collection().fetch("huge"))
                .hasMessageContaining("Big/huge is in the collection's index, but");
        assertThatThrownBy(() -> collection().fetch("../../bus")).hasMessageContaining("has no matrix");
    }

    @Test
    void readsOldAndNewIndexLines() {
        assertThat(collection().index()).extracting(IndexEntry::definite).containsExactly(true, true, false, false);
        assertThat(collection().index().get(3).nonzeros()).isEqualTo(11_588_725_964L);
    }

    @Test
    void severalClientsFetchOneMatrixAtOnce() {
        List<CompletableFuture<SparseMatrix>> reads = IntStream.range(0, 6)
                .mapToObj(k -> CompletableFuture.supplyAsync(() -> collection().read("HB/bus"), handlers))
                .toList();
        assertThat(reads).allSatisfy(read -> assertThat(read.join().get(0, 0)).isEqualTo(7));
    }

    @Test
    void goesThroughTheProxyThatTheEnvironmentNames() {
        Mirror mirror = new WebMirror(
                "http://mirror.invalid", Duration.ofSeconds(20), List.of(), Map.of("HTTP_PROXY", address()));
        assertThat(new MatrixCollection(mirror, cache).read("HB/bus").get(0, 0)).isEqualTo(7);
    }
}
